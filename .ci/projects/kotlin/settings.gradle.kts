pluginManagement { repositories { mavenCentral() } }

rootProject.name = "meadow"
