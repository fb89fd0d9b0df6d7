rootProject.name = "beachcomber"
