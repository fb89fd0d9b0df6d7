// Laid over the starter.
plugins { application }

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.covey:covey-gpu:0.1.0")
    annotationProcessor("dev.covey:covey-processor:0.1.0")
}

application {
    mainModule = "beachcomber"
    mainClass = "beachcomber.Main"
    applicationDefaultJvmArgs = listOf(
        "--enable-native-access=org.lwjgl,org.lwjgl.freetype,org.lwjgl.glfw,org.lwjgl.opengl,org.lwjgl.stb",
        "--sun-misc-unsafe-memory-access=allow",
    )
}
