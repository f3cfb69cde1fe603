pluginManagement {
    repositories {
        mavenCentral()
        google()
    }
}

dependencyResolutionManagement {
    repositories {
        mavenCentral()
        google()
    }
}

rootProject.name = "latchkey-project"

include(":latchkey")
include(":latchkey-testing")
include(":sample-app")

project(":latchkey").projectDir = file("android-lib/latchkey")
project(":latchkey-testing").projectDir = file("android-lib/testing")
