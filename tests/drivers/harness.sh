#!/bin/sh
# The scripts here must notice a wrong driver, a new failure, and a known fault that has gone.
# shellcheck source=tests/package/support.sh
. "$(dirname "$0")/../package/support.sh"
here=$root/tests/drivers
export WORKBOOK_BUILD="$build"

expect 0 '"version": "3.3"' sh "$here/with.sh" gl33 "$build/bin/01_buffer_objects" --size 64x64 --report
expect 2 "There is no driver" sh "$here/with.sh" voodoo true

mkdir -p other/tests
printf '#!/bin/sh\necho "llvmpipe, Mesa 22.3.6, OpenGL 4.5, new names"\n' >other/tests/drivers_identify
chmod +x other/tests/drivers_identify
for driver in softpipe reused_names gl41 gl33; do
    expect 1 "but this one answered" env WORKBOOK_BUILD="$work/other" sh "$here/with.sh" $driver true
done

# judged TEST CASE...: the verdict on a run of TEST in which those cases fail. It prints what cmocka would.
judged() {
    name=$1 && shift
    # shellcheck disable=SC2016
    sh "$here/expect_faults.sh" list.txt "$name" \
        sh -c 'for name; do echo "[  FAILED  ] $name"; done; echo "[==========] 9 test(s) run."; exit $#' sh "$@"
}

echo "soft/lines wide" >list.txt
expect 0 wide judged soft/lines wide
expect 1 "wide no longer fails" judged soft/lines
expect 1 "thin fails, and is not a known fault" judged soft/lines wide thin
expect 1 wide judged hard/lines wide
expect 1 "did not run to its end" sh "$here/expect_faults.sh" list.txt soft/lines echo "[  FAILED  ] wide"
