#!/bin/sh
# Another project takes the library from a git repository, and builds nothing else of ours.
# shellcheck source=tests/package/support.sh
. "$(dirname "$0")/support.sh"
require git

copy_checkout repository
quietly git -C repository init --initial-branch main
quietly git -C repository add .
quietly git -C repository -c user.name=test -c user.email= -c commit.gpgsign=false commit --message "The working tree"

quietly "$root/run" new mine
quietly cmake -S mine -B mine/build -DWORKBOOK_URL="file://$work/repository"
quietly cmake --build mine/build --parallel "$(processors)"
expect_template mine/build/mine

extras=$(find mine/build -name '*.o' | grep -vE '/(workbook_common|workbook_lab|workbook_geometry|mine)\.dir/' || true)
[ -z "$extras" ] || die 1 "More than the library was built: $extras"
