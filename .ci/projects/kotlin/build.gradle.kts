plugins {
    application
    kotlin("jvm") version "2.5.0"
    kotlin("kapt") version "2.5.0"
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("dev.covey:covey-runtime:0.1.0")
    kapt("dev.covey:covey-processor:0.1.0")
}

kapt { correctErrorTypes = true }

application { mainClass = "meadow.MeadowKt" }
