residua_add_baseline(COMPARE_ONLY HEADER m4rie/m4rie.h LIBRARIES m4rie m4ri)

# M4RIE's headers do not give its version.
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(m4rie QUIET m4rie)
endif()
target_compile_definitions(residua_baseline_m4rie PRIVATE RESIDUA_M4RIE_VERSION="${m4rie_VERSION}")
