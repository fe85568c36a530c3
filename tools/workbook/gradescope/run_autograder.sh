#!/bin/sh
# Gradescope runs this as root for each submission. setup.sh gives it two other folders for a trial.
set -eu
home=${AUTOGRADER:-/autograder}
submission=${1:-$home/submission} results=${2:-$home/results}

# This stays if the grading fails, or if Gradescope stops it.
mkdir -p "$results"
cat >"$results/results.json" <<'JSON'
{
  "score": 0,
  "output": "This submission needs a look. The autograder could not grade it, so this score is not a mark. Check that you submitted your source files. If you did, tell your instructor, who can see the cause in the autograder's output.",
  "output_format": "text"
}
JSON

# shellcheck source=/dev/null
. "$home/source/settings.sh"

# The hand-in runs under an account that can reach the workbook's program and library, and nothing else here.
workbook=$home/source/workbook
for path in "$home"/* "$home"/source/* "$workbook/tests" "$workbook/share/workbook/checks" "$submission" "$results"; do
    [ ! -e "$path" ] || [ "$path" = "$home/source" ] || [ "$path" = "$workbook" ] || chmod go-rwx "$path"
done
chmod go=x "$home" "$home/source"

set --
[ ! -d "$home/source/assignments" ] || set -- --assignments "$home/source/assignments"
# shellcheck disable=SC2086,SC2154
exec "$workbook/bin/workbook" grade "$submission" --student student --user nobody --only "$assignments" \
    --gradescope "$results/results.json" $options "$@"
