// Laid over the starter.
plugins {
    application
    id("com.gradleup.shadow") version "9.6.1"
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.covey:covey-gpu:0.1.0")
    annotationProcessor("dev.covey:covey-processor:0.1.0")
}

application { mainClass = "beachcomber.Main" }

tasks.shadowJar {
    mergeServiceFiles()
    duplicatesStrategy = DuplicatesStrategy.INCLUDE
    manifest.attributes(
        "Multi-Release" to "true",
        "Enable-Native-Access" to "ALL-UNNAMED",
        "Add-Exports" to "java.base/jdk.internal.misc",
    )
}
