residua_import_library(residua::csv REQUIRED HEADER csv.h LIBRARIES csv)
target_link_libraries(residua PRIVATE residua::csv)
residua_import_library(residua::zlib REQUIRED HEADER zlib.h LIBRARIES z)
target_link_libraries(residua PRIVATE residua::zlib)
