include(ImportLibrary)
set(RESIDUA_WITHOUT "" CACHE STRING "Optional baselines to leave out, such as flint;fflas")

residua_add_plugins(baselines)
target_link_libraries(residua_baselines PUBLIC residua_workloads)

# Adds the object library `target`, with the options and definitions that the current folder gives
# to residua_baseline_NAME. It is compiled and linked only if `is_used`. An unused one is defined
# all the same, so that its objects are still up to date when an option brings it back.
function(residua_add_adapters name target is_used)
  set(plugin residua_baseline_${name})
  add_library(${target} OBJECT EXCLUDE_FROM_ALL ${ARGN})
  residua_compile_by_folder(${target} ${ARGN})
  foreach(property COMPILE_DEFINITIONS COMPILE_OPTIONS INCLUDE_DIRECTORIES)
    set_property(TARGET ${target} APPEND PROPERTY ${property}
                 "$<TARGET_PROPERTY:${plugin},${property}>")
  endforeach()
  target_link_libraries(${target} PRIVATE residua_workloads residua::${name})
  if(is_used)
    target_sources(residua_baselines PRIVATE $<TARGET_OBJECTS:${target}>)
  else()
    set_target_properties(${target} PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  endif()
endfunction()

# The same twice, for this CPU and for any, of which RESIDUA_NATIVE_BASELINES chooses one.
function(residua_add_native_adapters name target is_used)
  if(RESIDUA_NATIVE_BASELINES)
    residua_add_adapters(${name} ${target} OFF ${ARGN})
    residua_add_adapters(${name} ${target}_native ${is_used} ${ARGN})
  else()
    residua_add_adapters(${name} ${target} ${is_used} ${ARGN})
    residua_add_adapters(${name} ${target}_native OFF ${ARGN})
  endif()
  target_compile_options(${target}_native PRIVATE -march=native)
endfunction()

# Builds the current folder. If its library is missing or left out, only plugin.cpp is compiled.
# Options, definitions and include paths of the target residua_baseline_FOLDER apply to all files.
#
#   HEADER, LIBRARIES, REQUIRED  as for residua_import_library
#   NATIVE                       the library is all headers, and gains from -march=native
#   COMPARE_ONLY                 no paper needs this baseline
#   COMPARE_SOURCES FILE...      no paper needs these files, which are slow to compile
function(residua_add_baseline)
  cmake_parse_arguments(PARSE_ARGV 0 arg "REQUIRED;NATIVE;COMPARE_ONLY" "HEADER"
                        "LIBRARIES;COMPARE_SOURCES")
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME name)
  set(required "")
  if(arg_REQUIRED)
    set(required REQUIRED)
  endif()
  residua_import_library(residua::${name} ${required} HEADER ${arg_HEADER}
                         LIBRARIES ${arg_LIBRARIES})

  set(plugin residua_baseline_${name})
  add_library(${plugin} OBJECT plugin.cpp)
  target_include_directories(${plugin} PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(${plugin} PRIVATE residua_workloads)
  target_sources(residua_baselines PRIVATE $<TARGET_OBJECTS:${plugin}>)

  set(is_used ON)
  if(NOT TARGET residua::${name} OR (name IN_LIST RESIDUA_WITHOUT AND NOT arg_REQUIRED)
     OR (arg_COMPARE_ONLY AND NOT RESIDUA_COMPARE_BASELINES))
    set(is_used OFF)
    message(STATUS "Baseline ${name} is left out; its rows will say `unavailable`")
  endif()
  if(NOT TARGET residua::${name})
    return()
  endif()
  if(is_used)
    set_property(SOURCE plugin.cpp APPEND PROPERTY COMPILE_DEFINITIONS RESIDUA_FOUND)
    # By their paths, since the adapters fit only the build whose headers they have seen.
    get_target_property(files residua::${name} INTERFACE_LINK_LIBRARIES)
    target_link_libraries(residua_baselines PRIVATE ${files})
  endif()

  set(add_adapters residua_add_adapters)
  if(arg_NATIVE)
    set(add_adapters residua_add_native_adapters)
  endif()
  list(TRANSFORM arg_COMPARE_SOURCES PREPEND "${CMAKE_CURRENT_SOURCE_DIR}/")
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(REMOVE_ITEM sources "${CMAKE_CURRENT_SOURCE_DIR}/plugin.cpp" ${arg_COMPARE_SOURCES})
  cmake_language(CALL ${add_adapters} ${name} ${plugin}_adapters ${is_used} ${sources})
  if(arg_COMPARE_SOURCES)
    # Sanitizers would multiply the time that these files take to compile.
    if(is_used AND RESIDUA_COMPARE_BASELINES AND NOT RESIDUA_SANITIZE)
      set_property(SOURCE plugin.cpp APPEND PROPERTY COMPILE_DEFINITIONS RESIDUA_FOUND_FOR_COMPARE)
    else()
      set(is_used OFF)
    endif()
    cmake_language(CALL ${add_adapters} ${name} ${plugin}_compare ${is_used} ${arg_COMPARE_SOURCES})
  endif()
endfunction()

file(GLOB folders CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(folder IN LISTS folders)
  cmake_path(GET folder PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
