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
}
