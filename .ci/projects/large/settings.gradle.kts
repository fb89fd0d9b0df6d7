rootProject.name = "large"
