plugins {
    alias(libs.plugins.android.application)
}

android {
    namespace = "dev.latchkey.peers"
    compileSdk = 36
    defaultConfig {
        minSdk = 24
        targetSdk = 36
    }
    compileOptions {
        sourceCompatibility = JavaVersion.VERSION_11
        targetCompatibility = JavaVersion.VERSION_11
    }
    testOptions.unitTests.isIncludeAndroidResources = true
}

dependencies {
    implementation(project(":latchkey"))
    implementation(libs.androidx.appcompat)
    implementation(libs.androidx.fragment)
    implementation(libs.peer.easypermissions)
    implementation(libs.peer.kpermissions)
    implementation(libs.peer.permissionx)

    testImplementation(project(":latchkey-testing"))
    testImplementation(libs.robolectric)
}
