rootProject.name = "Trailhead"
include(":app")
