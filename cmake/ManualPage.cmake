# Writes PAGE from what PROGRAM --help prints in LANGUAGE.
execute_process(COMMAND "${CMAKE_COMMAND}" -E env QT_QPA_PLATFORM=offscreen ASAN_OPTIONS=detect_leaks=0
                        "${PROGRAM}" --help --lang ${LANGUAGE}
                OUTPUT_VARIABLE help ERROR_QUIET COMMAND_ERROR_IS_FATAL ANY)
get_filename_component(name "${PROGRAM}" NAME_WE)
string(TOUPPER ${name} title)
set(headings NAME FILES "SEE ALSO")
if(LANGUAGE STREQUAL fr)
    set(headings NOM FICHIERS "VOIR AUSSI")
endif()
list(POP_FRONT headings first files others)

string(REPLACE "-" "\\-" help "${help}")
string(REGEX REPLACE "\n([^ \n][^\n]*[^ \n]):\n" "\n.SH \"\\1\"\n" help "${help}")
string(REPLACE " \"\n" "\"\n" help "${help}")
string(REGEX REPLACE "\n  (([^ \n]+ )*[^ \n]+)  +([^\n]+)" "\n.TP\n\\\\fB\\1\\\\fR\n\\\\&\\3" help "${help}")
string(REGEX REPLACE "\n  ([^\n]+)" "\n.PP\n\\1" help "${help}")
string(REPLACE "\n\n.SH" "\n.SH" help "${help}")
file(WRITE "${PAGE}" ".\\\" -*- coding: UTF-8 -*-
.TH ${title} 1 \"\" \"Scaliger ${VERSION}\"
.nh
.ad l
.SH ${first}
${name} \\- ${help}.SH ${files}
~/.config/scaliger, ~/.local/share/scaliger
.SH \"${others}\"
scaliger(1), scaliger\\-cli(1), /usr/share/doc/scaliger
")
