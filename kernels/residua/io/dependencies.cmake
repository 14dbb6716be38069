residua_import_library(residua::csv REQUIRED HEADER csv.h LIBRARIES csv)
target_link_libraries(residua PRIVATE residua::csv)
