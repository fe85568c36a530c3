#!/bin/sh
# Gradescope runs this once, as root, when it builds the autograder's image.
set -eu
home=${AUTOGRADER:-/autograder}
# shellcheck source=/dev/null
. "$home/source/settings.sh"
umask 022

# shellcheck disable=SC2154
install_packages() {
    wanted=$(awk -v groups=" $groups " 'index(groups, " " $1 " ") && $2 != "bubblewrap" && $3 != "-" { print $3 }' \
        "$home/source/packages.txt" | tr , ' ')
    missing=
    for name in $wanted; do
        dpkg-query -W -f '${db:Status-Status}\n' "$name" 2>/dev/null | grep -qx installed || missing="$missing $name"
    done
    [ -n "$missing" ] || return 0
    apt-get update
    # shellcheck disable=SC2086
    DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing
}

command -v apt-get >/dev/null || { echo "Choose an Ubuntu base image, version 22.04 or later." >&2 && exit 1; }
install_packages

workbook=$home/source/workbook
if [ -f "$workbook/CMakeLists.txt" ]; then
    cmake -S "$workbook" -B "$workbook/build" -G Ninja -DWORKBOOK_TESTS=OFF
    cmake --build "$workbook/build" --parallel 2 --target workbook workbook_guest
    ln -sfn build/bin "$workbook/bin"
fi
chmod -R a+rX,go-w "$workbook"
chmod +x "$workbook/bin/workbook"
"$workbook/bin/workbook" --version || {
    echo "The workbook in this zip was built for another system. Choose that system as the base image, or write the" \
        "zip from a checkout of the workbook." >&2
    exit 1
}

# A trial, so that a solution which does not run here is found now, and not by the first student.
trial=$(mktemp -d)
trap 'rm -rf "$trial"' EXIT
# shellcheck disable=SC2154
for id in $(echo "$assignments" | tr , ' '); do
    mkdir -p "$trial/submission/$id"
    echo 'int main(void) { return 0; }' >"$trial/submission/$id/main.c"
done
echo "Trying the autograder on empty programs, which must all fail." >&2
AUTOGRADER=$home sh "$home/source/run_autograder" "$trial/submission" "$trial"
echo "The autograder is ready." >&2
