# Fails unless FILE prints the excluded middle as its one assumption. An admitted proof, an axiom and
# a check of the kernel that is switched off would each be printed too.
#   cmake "-DCOQC=coqc;OPTION..." -DFILE=FILE.v -P assumptions.cmake
cmake_minimum_required(VERSION 3.25)

cmake_path(GET FILE STEM name)
execute_process(COMMAND ${COQC} -o ${name}.vo ${FILE} OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
if(NOT printed STREQUAL "Axioms:\nClassical_Prop.classic : forall P : Prop, P \\/ ~ P\n")
  message(FATAL_ERROR "the theorem assumes more than the excluded middle:\n${printed}")
endif()
