#!/bin/sh
# expect_faults.sh LIST TEST COMMAND...: runs a cmocka test, of which exactly the cases that LIST names for it must fail.
# So a listed case that has begun to pass is a failure too, and the list stays true.
set -eu
list=$1 test=$2 && shift 2

status=0
output=$("$@" 2>&1) || status=$?
printf '%s\n' "$output"

listed=$(awk -v test="$test" '$1 == test { print $2 }' "$list" | sort -u)
if [ -z "$listed" ] || [ $status -eq 77 ]; then exit $status; fi

# A program that stopped early has not tried the cases after the listed ones.
if ! printf '%s\n' "$output" | grep -q '^\[=*\] .*test(s) run' || [ $status -gt 125 ]; then
    echo "The test did not run to its end."
    exit 1
fi

failed=$(printf '%s\n' "$output" | sed -n 's/^\[  FAILED  \] \([^ ]*\)$/\1/p' | sort -u)
for name in $failed; do
    echo "$listed" | grep -qxF "$name" || echo "$name fails, and is not a known fault."
done
for name in $listed; do
    echo "$failed" | grep -qxF "$name" || echo "$name no longer fails. Take it out of $list."
done
[ "$failed" = "$listed" ]
