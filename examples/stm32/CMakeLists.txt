# Builds the driver of thermostat.lcd as a library, and generates it again whenever the design changes.
cmake_minimum_required(VERSION 3.16)
project(thermostat_display C)

find_program(LCDSMITH lcdsmith REQUIRED)
set(design ${CMAKE_CURRENT_SOURCE_DIR}/../thermostat.lcd)
set(display ${CMAKE_CURRENT_BINARY_DIR}/display)

add_custom_command(
  OUTPUT ${display}/thermostat.c
  BYPRODUCTS ${display}/thermostat.h
  COMMAND ${LCDSMITH} generate ${design} --target c -o ${display}
  COMMAND ${CMAKE_COMMAND} -E touch ${display}/thermostat.c
  DEPENDS ${design}
  VERBATIM)

add_library(thermostat_display ${display}/thermostat.c)
target_include_directories(thermostat_display PUBLIC ${display} ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(thermostat_display PUBLIC THERMOSTAT_PORT_HEADER="stm32_port.h")
