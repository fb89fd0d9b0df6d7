plugins { application }

repositories {
    mavenLocal()
    mavenCentral()
}

val covey = "0.1.0"

dependencies {
    implementation("dev.covey:covey-gpu:$covey")
    annotationProcessor("dev.covey:covey-processor:$covey")

    testAnnotationProcessor("dev.covey:covey-processor:$covey")
    testImplementation(platform("org.junit:junit-bom:6.1.3"))
    testImplementation("org.junit.jupiter:junit-jupiter")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
}

application {
    mainClass = "beachcomber.Main"
    // Without these, Java warns about LWJGL's native calls and its use of sun.misc.Unsafe.
    applicationDefaultJvmArgs =
        listOf("--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow")
}

tasks.withType<JavaCompile> {
    options.release = 25
    options.encoding = "UTF-8"
}

tasks.test { useJUnitPlatform() }

tasks.register<Exec>("app") {
    group = "distribution"
    description = "Makes a self-contained app in build/app."
    dependsOn(tasks.installDist)
    val app = layout.buildDirectory.dir("app").get().asFile
    // jpackage refuses to replace an app.
    doFirst { app.deleteRecursively() }
    commandLine(
        File(System.getProperty("java.home"), "bin/jpackage"),
        "--type", "app-image",
        "--name", "Beachcomber",
        "--input", tasks.installDist.get().destinationDir.resolve("lib"),
        "--main-jar", tasks.jar.get().archiveFileName.get(),
        "--main-class", application.mainClass.get(),
        "--add-modules", "jdk.httpserver,jdk.jfr,jdk.unsupported",
        "--java-options", application.applicationDefaultJvmArgs.joinToString(" "),
        "--dest", app,
    )
}
