# Adds the static library residua_NAME, which users know as residua::NAME.
function(residua_add_library name)
  add_library(residua_${name} STATIC ${ARGN})
  add_library(residua::${name} ALIAS residua_${name})
  set_target_properties(residua_${name} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(residua_${name} PRIVATE "${PROJECT_SOURCE_DIR}")
endfunction()

# The same for a library of plug-ins. Nothing refers to those, so a program must link all of it.
function(residua_add_plugins name)
  residua_add_library(${name} ${ARGN})
  target_link_options(residua_${name} INTERFACE
    "SHELL:-Wl,--whole-archive \"$<TARGET_FILE:residua::${name}>\" -Wl,--no-whole-archive")
endfunction()

# Compiles those of the given sources that share a folder as one unit. Most of the time for a short
# file goes into the standard library's templates, which a unit instantiates only once.
function(residua_compile_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${RESIDUA_UNITY} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH folder)
    file(RELATIVE_PATH folder "${PROJECT_SOURCE_DIR}" "${folder}")
    string(MAKE_C_IDENTIFIER "${folder}" group)
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
