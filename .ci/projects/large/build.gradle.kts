plugins { application }

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.covey:covey-${property("library")}:0.1.0")
    annotationProcessor("dev.covey:covey-processor:0.1.0")
}

application { mainClass = "game.Main" }
