include(CMakeFindDependencyMacro)
find_dependency(PkgConfig)
pkg_check_modules(ERFA REQUIRED IMPORTED_TARGET erfa>=2.0)
include("${CMAKE_CURRENT_LIST_DIR}/ScaligerTargets.cmake")
