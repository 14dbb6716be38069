include(ImportLibrary)
residua_import_library(residua::flint HEADER flint/flint.h LIBRARIES flint)
residua_import_library(residua::fflas HEADER fflas-ffpack/fflas/fflas.h LIBRARIES givaro openblas)
residua_import_library(residua::m4rie HEADER m4rie/m4rie.h LIBRARIES m4rie m4ri)
residua_import_library(residua::isal HEADER isa-l/erasure_code.h LIBRARIES isal)

add_library(baselines STATIC libraries.cpp)
target_include_directories(baselines PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(baselines PUBLIC residua)

# Each folder is built if its library was found; available.hpp tells the workloads which were.
set(RESIDUA_WITHOUT "" CACHE STRING "Optional baselines to leave out, such as flint;fflas")
foreach(name ntl gmp flint fflas m4rie isal)
  if(NOT TARGET residua::${name} OR name IN_LIST RESIDUA_WITHOUT)
    message(STATUS "Baseline ${name} is left out; its rows will say `unavailable`")
    continue()
  endif()
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  string(TOUPPER ${name} upper_name)
  target_sources(baselines PRIVATE ${sources})
  target_link_libraries(baselines PRIVATE residua::${name})
  target_compile_definitions(baselines PUBLIC RESIDUA_HAVE_${upper_name})
  # FFLAS-FFPACK is all headers and picks its vector code when it is compiled. Its threads are
  # those of OpenBLAS, and Debian's build warns if it meets OpenMP.
  if(name STREQUAL "fflas")
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS
                                "-fno-openmp;$<$<BOOL:${RESIDUA_NATIVE_BASELINES}>:-march=native>")
  endif()
endforeach()

# M4RIE's headers do not give its version.
find_package(PkgConfig QUIET)
if(PkgConfig_FOUND)
  pkg_check_modules(m4rie QUIET m4rie)
endif()
set_source_files_properties(m4rie/build.cpp PROPERTIES
                            COMPILE_DEFINITIONS "RESIDUA_M4RIE_VERSION=\"${m4rie_VERSION}\"")
