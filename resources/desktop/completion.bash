# Completion for scaliger and scaliger-cli. The commands and the options are read from --help.
# shellcheck shell=bash
_scaliger() {
    local program=$1 word=$2 choices command=
    [[ $program != *-cli || $COMP_CWORD -lt 2 || ${COMP_WORDS[1]} == -* ]] || command=${COMP_WORDS[1]}
    case $3 in
    --lesson | --page | --theme | --face) choices=$("$program" --help | sed -n "s/^  $3 .*\[\(.*\)\]\$/\1/p") ;;
    --lang) choices="en fr" ;;
    --scale) choices="utc ut1 tai tt tdb tcg tcb gps" ;;
    --calendar) choices="historical julian gregorian" ;;
    --reform) choices="it fr de gb ru gr" ;;
    --date-order) choices="dmy mdy" ;;
    --paper) choices="a4 letter" ;;
    --numbers) choices="jd mjd unix" ;;
    --years-from) choices="1900 1950 2000" ;;
    --mornings) choices="next same" ;;
    --equinox) choices="J2000 B1950" ;;
    --ra-unit) choices="h deg" ;;
    --time-marks) choices="start middle end" ;;
    --light-time) choices="none hjd bjd" ;;
    --site | --also) choices=$("${program%-cli}-cli" sites 2>/dev/null | sed '1d; s/ .*//') ;;
    data) choices="status import update look-up check-clock" ;;
    *)
        if [[ $word == -* ]]; then
            choices=$("$program" ${command:+"$command"} --help 2>/dev/null | sed -n 's/^  \(-[a-z0-9-]*\).*/\1/p')
        elif [[ $program == *-cli && $COMP_CWORD -eq 1 ]]; then
            choices=$("$program" --help | sed -n 's/^  scaliger-cli \([a-z]*\).*/\1/p' | sort -u)
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "${choices:-}" -- "$word")
}
complete -o default -F _scaliger scaliger scaliger-cli
