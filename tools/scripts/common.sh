# shellcheck shell=sh disable=SC2154
# What `run` and the scripts here share: installing packages and building. The caller sets $root and $build.

die() {
    printf '%s\n' "$2" >&2
    exit "$1"
}

have() {
    command -v "$1" >/dev/null 2>&1
}

# Prints a word so that a shell would read it back.
shell_word() {
    case $1 in
    *[!A-Za-z0-9_./-]*) printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")" ;;
    *) printf '%s' "$1" ;;
    esac
}

processors() {
    getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2
}

lab_names() {
    for main in "$root"/labs/*/main.c; do
        folder=${main%/main.c}
        echo "${folder##*/}"
    done
}

# packages COLUMN GROUP...: the names in one column of packages.txt.
packages() {
    column=$1 && shift
    awk -v column="$column" -v groups=" $* " \
        'index(groups, " " $1 " ") && $column !~ /^-?$/ { gsub(",", "\n", $column); print $column }' \
        "$root/common/cmake/packages.txt"
}

# need GROUP...: installs those packages of the groups that are missing.
# shellcheck disable=SC2086
need() {
    sudo=
    [ "$(id -u)" -eq 0 ] || sudo=sudo
    if [ -n "${MINGW_PACKAGE_PREFIX:-}" ]; then # MSYS2
        missing=$(packages 6 "$@" | sed "s/^/$MINGW_PACKAGE_PREFIX-/" | xargs pacman -T | xargs)
        install="pacman -S --needed --noconfirm"
        sudo=
    elif have apt-get && have dpkg-query; then
        wanted_packages=$(packages 3 "$@")
        present=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' $wanted_packages 2>/dev/null |
            sed -n 's/^installed //p')
        missing=$(echo "$wanted_packages" | grep -vxF -e "$present" | xargs)
        install="apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends"
    elif have dnf; then
        missing=$(for name in $(packages 4 "$@"); do rpm -q --quiet --whatprovides "$name" || echo "$name"; done | xargs)
        install="dnf install -y"
    elif have pacman; then
        missing=$(packages 5 "$@" | xargs pacman -T | xargs)
        install="pacman -S --needed --noconfirm"
    else
        return 0 # CMake names whatever it cannot find
    fi
    [ -n "$missing" ] || return 0

    echo "Installing: $missing" >&2
    if ! have "${sudo:-sh}" || ! $sudo sh -c "$install $missing" >&2; then
        die 1 "Could not install the packages. As root, run: $install $missing"
    fi
    [ ! -f "$build/CMakeCache.txt" ] || configure
}

# need_for_tests GROUP...: those, and all that the tests and the programs in them are built with.
need_for_tests() {
    need lab model doctor grade test cxx glfw sdl epoxy gles "$@"
}

# quietly COMMAND...: shows the command's output only if it fails.
quietly() {
    output=$("$@" 2>&1) || die 1 "$output"
}

# A build folder that was moved along with its checkout still names the old place.
configured_here() {
    place=$root
    if have cygpath; then place=$(cygpath -m "$root"); fi # under MSYS2, CMake writes C:/ for /c/
    grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$place" "$build/CMakeCache.txt"
}

configure() {
    if [ -f "$build/CMakeCache.txt" ] && ! configured_here; then
        rm -rf "$build/CMakeCache.txt" "$build/CMakeFiles"
    fi
    if [ ! -f "$build/CMakeCache.txt" ] && have ninja; then set -- -G Ninja "$@"; fi
    [ -z "${CI:-}" ] || set -- -DWORKBOOK_STRICT=ON "$@"
    quietly cmake -S "$root" -B "$build" "$@"
}

# Passes on a build's messages. Its progress takes one line of a terminal, and a build with nothing to do is silent.
show_build() {
    erase=
    if [ -t 1 ]; then erase=$(printf '\r\033[K'); fi
    while IFS= read -r line; do
        case $line in
        *"Re-checking globbed"* | "ninja: no work"* | "-- "* | "["*"Built target"*) ;;
        "["*[0-9%]"] "*) [ -z "$erase" ] || printf '%s%.79s' "$erase" "$line" ;;
        "The build failed.") return 1 ;;
        *) printf '%s%s\n' "$erase" "$line" ;;
        esac
    done
    printf '%s' "$erase"
}

# After a failed build: names any characters in the code that are not ASCII, such as a full-width semicolon.
name_strays() {
    LC_ALL=C grep -q '\.[ch]:[0-9]' "$build/messages.txt" &&
        cmake --build "$build" --parallel "$(processors)" --target workbook_strays >/dev/null 2>&1 &&
        "$build/lib/workbook/workbook_strays" "$build/messages.txt" "$build" >&2
}

build_targets() {
    if [ ! -f "$build/cmake_install.cmake" ] || ! configured_here; then
        configure
    fi
    { cmake --build "$build" --parallel "$(processors)" --target "$@" 2>&1 || echo "The build failed."; } |
        tee "$build/messages.txt" | show_build >&2 || { name_strays || true; exit 1; }
}

# Prints the path of each package that it makes.
make_packages() {
    rm -rf "$build/packages"
    quietly cpack --config "$build/CPackConfig.cmake"
    rm -rf "$build/packages/_CPack_Packages"
    ls -d "$build"/packages/*
}
