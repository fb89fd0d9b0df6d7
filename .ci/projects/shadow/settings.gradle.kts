pluginManagement { repositories { mavenCentral() } }

rootProject.name = "beachcomber"
