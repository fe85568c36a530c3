/* Archives of each format, and those that are damaged, too large or badly behaved. */
#include "found.h"

#include "platform/containers.h"
#include "support/workbook.h"
#include "system/folders.h"
#include "system/sandbox.h"

#include <archive.h>
#include <archive_entry.h>
#include <locale.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#define PROGRAM "char *s = \"points.vert\"; int main(void) { lab.name = \"04-ring\"; }"
#define SHADER "void main() { gl_Position = vec4(0.0); }"
#define ANSWER FILES("main.c=" PROGRAM, "points.vert=" SHADER)
#define BOB "bob 04-ring:main.c"

typedef struct Packer {
    struct archive *archive;
    Text file;
} Packer;

static la_ssize_t take_bytes(struct archive *archive, void *file, const void *bytes, size_t size) {
    (void)archive;
    text_append(file, bytes, size);
    return (la_ssize_t)size;
}

/* The format is that of the name's ending. */
static void pack_begin(Packer *packer, const char *name, const char *options) {
    *packer = (Packer){.archive = archive_write_new()};
    assert_int_equal(archive_write_set_format_filter_by_ext(packer->archive, name), ARCHIVE_OK);
    assert_int_equal(archive_write_set_options(packer->archive, options), ARCHIVE_OK);
    archive_write_set_passphrase(packer->archive, "made up");
    archive_write_set_bytes_in_last_block(packer->archive, 1);
    assert_int_equal(archive_write_open(packer->archive, &packer->file, NULL, take_bytes, NULL), ARCHIVE_OK);
}

static void pack(Packer *packer, const char *name, const void *bytes, size_t size) {
    struct archive_entry *entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_mode(entry, AE_IFREG | 0644);
    archive_entry_set_size(entry, (la_int64_t)size);
    assert_true(archive_write_header(packer->archive, entry) >= ARCHIVE_WARN);
    archive_write_data(packer->archive, bytes, size);
    archive_entry_free(entry);
}

static Text pack_end(Packer *packer) {
    assert_int_equal(archive_write_free(packer->archive), ARCHIVE_OK);
    kept(packer->file.data);
    return packer->file;
}

static Text packed(const char *name, const char *options, const char *const *files) {
    Packer packer;
    pack_begin(&packer, name, options);
    for (; *files; files++) {
        const char *text = strchr(*files, '=') + 1;
        pack(&packer, kept(text_format("%.*s", (int)(text - *files - 1), *files)), text, strlen(text));
    }
    return pack_end(&packer);
}

/* libarchive writes no rar. These two store one file, as RARLAB's notes on the two formats describe it. */
static void add_rar_block(Text *file, Text header, int crc_size) {
    add_little_endian(file, crc32_of(header.data, header.length), crc_size);
    text_append(file, header.data, header.length);
}

#define BYTES(literal) ((Text){.data = (literal), .length = sizeof(literal) - 1})

static Text rar4_of(const char *name, const char *text) {
    Text file = {0}, header = {0};
    text_append(&file, "Rar!\x1A\7", 7);
    add_rar_block(&file, BYTES("\x73\0\0\x0D\0\0\0\0\0\0\0"), 2);
    text_append(&header, "\x74\0\x80", 3);
    add_little_endian(&header, 32 + strlen(name), 2);
    add_little_endian(&header, strlen(text), 4);
    add_little_endian(&header, strlen(text), 4);
    add_little_endian(&header, 2, 1); /* made on Windows */
    add_little_endian(&header, crc32_of(text, strlen(text)), 8);
    text_add(&header, "\x14\x30"); /* the version, and the method "stored" */
    add_little_endian(&header, strlen(name), 6);
    text_add(&header, "%s", name);
    add_rar_block(&file, header, 2);
    text_add(&file, "%s", text);
    add_rar_block(&file, BYTES("\x7B\0\x40\7\0"), 2);
    text_free(&header);
    kept(file.data);
    return file;
}

/* All its numbers must be below 128, so that each takes one byte. */
static Text rar5_of(const char *name, const char *text) {
    Text file = {0}, header = {0};
    const char size = (char)strlen(text), length = (char)strlen(name);
    text_append(&file, "Rar!\x1A\7\1", 8);
    add_rar_block(&file, BYTES("\3\1\0\0"), 4);
    text_append(&header, (char[]){(char)(13 + length), 2, 2, size, 4, size, 0x20}, 7);
    add_little_endian(&header, crc32_of(text, strlen(text)), 6);
    text_add(&header, "%c%s", length, name);
    add_rar_block(&file, header, 4);
    text_add(&file, "%s", text);
    add_rar_block(&file, BYTES("\3\5\4\0"), 4);
    text_free(&header);
    kept(file.data);
    return file;
}

/* A zip of a class: Ann has this file, and Bob, after her, a good answer. */
static const char *class_with(const char *name, Text bytes) {
    Zip zip = {0};
    zip_add(&zip, kept(text_format("ann/%s", name)), bytes.data, bytes.length);
    zip_add_text(&zip, "bob/main.c", PROGRAM);
    const Text file = zip_finish(&zip);
    return file_of("given.zip", &file);
}

static void expect_fault(const char *name, Text bytes, const char *cause) {
    assert_string_equal(find(class_with(name, bytes), (Asked){0}), "ann ?; " BOB);
    assert_contains(found_student("ann")->unplaced.data, cause);
}

static Text zip_around(const char *name, Text inner) {
    Zip zip = {0};
    zip_add(&zip, name, inner.data, inner.length);
    return zip_finish(&zip);
}

TEST(each_format_as_the_download_and_as_a_students_own) {
    static const char *const names[] = {"a.zip", "a.tar", "a.tar.gz", "a.tar.bz2", "a.tar.xz", "a.7z"};
    const bool sandboxed = sandbox_available(&(Error){0});
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const Text file = packed(names[i], "", FILES("Пётр/работа.c=" PROGRAM, "李明/main.c=" PROGRAM));
        assert_string_equal(find(file_of(names[i], &file), (Asked){.sandboxed = sandboxed}),
                            "Пётр 04-ring:работа.c; 李明 04-ring:main.c");
        assert_string_equal(find(class_with(names[i], packed(names[i], "", ANSWER)), (Asked){0}),
                            "ann 04-ring:main.c; " BOB);
        assert_string_equal(found_file("ann", "points.vert"), SHADER);
    }
    assert_string_equal(find(class_with("a.rar", rar4_of("x\\a.c", PROGRAM)), (Asked){0}), "ann 04-ring:a.c; " BOB);
    assert_string_equal(find(class_with("a.rar", rar5_of("x/я.c", PROGRAM)), (Asked){0}), "ann 04-ring:я.c; " BOB);
    assert_string_equal(find(class_with("a.rar", packed("a.zip", "zip64", ANSWER)), (Asked){0}),
                        "ann 04-ring:main.c; " BOB);
}

TEST(archives_are_like_folders) {
    const Text moodle = zip_around("Ann_1_assignsubmission_file/a.zip", zip_around("b.7z", packed("b.7z", "", ANSWER)));
    const Text wrapped = zip_around("course.zip", moodle),
               loose = zip_around("ann.tar.gz", packed("a.tar.gz", "", ANSWER));
    assert_string_equal(find(file_of("given.zip", &wrapped), (Asked){0}), "Ann#1 04-ring:main.c");
    assert_string_equal(find(file_of("given.zip", &loose), (Asked){0}), "ann 04-ring:main.c");
    assert_string_equal(find(class_with("04_Ring-1.zip", zip_of(FILES("a.c=@"))), (Asked){0}), "ann 04-ring:a.c; " BOB);

    Zip zip = {.flags = ZIP_UTF8};
    zip_add_text(&zip, "Zoë/main.c", PROGRAM);
    zip_add_text(&zip, "Zoe\xCC\x88/main.c", PROGRAM);
    const Text flagged = zip_finish(&zip);
    assert_string_equal(find(file_of("given.zip", &flagged), (Asked){0}), "Zoë 04-ring:main.c; Zoë (2) 04-ring:main.c");
}

TEST(no_path_leaves_its_folder_and_no_link_is_made) {
    const char *target = scratch("target/file.c");
    const Text climbing = zip_of(FILES(kept(text_format("../../../../../../../..%s=@", target)), "..\\x.c=@"));
    expect_fault("a.zip", climbing, "a.zip/file.c has a path that leads out of its folder");
    find(class_with("a.zip", zip_of(FILES(kept(text_format("%s=@", target))))), (Asked){0});
    assert_int_equal(path_kind(target), PATH_MISSING);
    const Text sideways = zip_of(FILES("ann/../bob/main.c=@04-ring", "bob/main.c=" PROGRAM, "../cy.c=@04-ring"));
    assert_string_equal(find(file_of("given.zip", &sideways), (Asked){0}), "ann ?; " BOB);
    assert_string_equal(found_file("bob", "main.c"), PROGRAM);

    const char *elsewhere = scratch_text("elsewhere/main.c", PROGRAM);
    Zip zip = {.mode = 0120777};
    zip_add_text(&zip, "main.c", elsewhere);
    expect_fault("a.zip", zip_finish(&zip), "main.c is a link");
    Packer packer;
    pack_begin(&packer, "a.tar", "");
    pack(&packer, "main.c", PROGRAM, strlen(PROGRAM));
    struct archive_entry *link = archive_entry_new();
    archive_entry_set_pathname(link, "points.vert");
    archive_entry_set_mode(link, AE_IFREG | 0644);
    archive_entry_set_hardlink(link, elsewhere);
    assert_int_equal(archive_write_header(packer.archive, link), ARCHIVE_OK);
    archive_entry_free(link);
    expect_fault("a.tar", pack_end(&packer), "points.vert is a link");

    const char *folder = folder_of(FILES("ann/", "bob/main.c=" PROGRAM));
    assert_int_equal(symlink(elsewhere, kept(text_format("%s/ann/main.c", folder))), 0);
    assert_int_equal(symlink(scratch("elsewhere"), kept(text_format("%s/cy", folder))), 0);
    assert_string_equal(find(folder, (Asked){0}), "ann ?; " BOB "; cy ?");
}

static Text many_files(const char *folder) {
    Zip zip = {0};
    zip_add_text(&zip, "main.c", PROGRAM);
    for (int i = 0; i < 10001; i++) {
        char name[64];
        snprintf(name, sizeof name, "%s/%d.o", folder, i);
        zip_add_text(&zip, name, "");
    }
    return zip_finish(&zip);
}

static Text zeros(int files, size_t megabytes) {
    Packer packer;
    pack_begin(&packer, "a.zip", "compression-level=1");
    for (int i = 0; i < files; i++)
        pack(&packer, kept(text_format("%d.bin", i)), kept(memory_zeroed(megabytes << 20)), megabytes << 20);
    return pack_end(&packer);
}

TEST(a_bad_archive_costs_only_its_student) {
    expect_fault("a.zip", BYTES(""), "a.zip is an empty file");
    expect_fault("a.zip", zip_finish(&(Zip){0}), "a.zip is an empty archive");
    expect_fault("a.7z", BYTES("not an archive"), "a.7z is damaged");
    expect_fault("a.zip", packed("a.zip", "encryption=zipcrypt", ANSWER), "a.zip has a password");
    expect_fault("a.zip", zeros(1, 33), "0.bin is too large: the limit is 32 MB");
    expect_fault("a.zip", many_files("objects"), "too many files: the limit is 10,000");
    expect_fault("a.zip", zip_of(FILES("main.c=@04-ring", "main.c=@04-ring")), "is in the archive twice");
    Text nested = zip_of(ANSWER), path = {0};
    for (int depth = 1; depth < 5; depth++) {
        assert_string_equal(find(class_with("a.zip", nested), (Asked){0}), "ann 04-ring:main.c; " BOB);
        nested = zip_around("a.zip", nested);
    }
    expect_fault("a.zip", nested, "nested too deeply");
    for (int depth = 0; depth < 2000; depth++)
        text_add(&path, "a/");
    text_add(&path, "main.c=@04-ring");
    expect_fault("a.zip", zip_of(FILES(kept(path.data))), "more than 32 folders deep");

    const Text earlier = zip_of(ANSWER);
    Zip zip = {0};
    zip_add(&zip, "lab.zip", earlier.data, earlier.length);
    zip_add(&zip, "lab-1.zip", earlier.data, earlier.length - 30);
    expect_fault("a.zip", zip_finish(&zip), "the later try a.zip/lab-1.zip has no program");
}

TEST(a_crash_of_the_unpacker_costs_only_its_student) {
    const char *crashing = scratch_text("crashing", "#!/bin/sh\nkill -s SEGV $$\n");
    system_set_permissions(crashing, 0700);
    const char *folder = folder_of(FILES("ann/a.zip=x", "bob/main.c=@04-ring"));
    assert_string_equal(find(folder, (Asked){.unpacker = crashing}), "ann ?; " BOB);
    assert_contains(found_student("ann")->unplaced.data, "unpacking it crashed");
}

TEST(the_folders_of_tools_use_up_no_limit) {
    assert_string_equal(find(class_with("a.zip", many_files(".git")), (Asked){0}), "ann 04-ring:main.c; " BOB);
    assert_string_equal(find(class_with("a.zip", many_files("x64/Debug")), (Asked){0}), "ann 04-ring:main.c; " BOB);
}

TEST(the_size_of_all_files_together_is_limited) {
    expect_fault("a.zip", zeros(9, 30), "a.zip is too large: the limit is 256 MB");
}

#define TWO FILES("ann/main.c=" PROGRAM, "ann/points.vert=" SHADER, "bob/main.c=" PROGRAM, "bob/points.vert=" SHADER)

static Text copy_of(Text bytes) {
    Text copy = {0};
    text_append(&copy, bytes.data, bytes.length);
    kept(copy.data);
    return copy;
}

TEST(damage_in_the_download_loses_no_student) {
    const Text whole = zip_of(TWO);
    const size_t places[] = {0, 30 + strlen("ann/main.c") + 5}; /* in Ann's first header, and in her program */
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const Text damaged = copy_of(whole);
        damaged.data[places[i]] ^= 1;
        assert_string_equal(find(file_of("given.zip", &damaged), (Asked){0}), "ann ?; " BOB);
        assert_string_equal(found_file("bob", "points.vert"), SHADER);
    }
    Text cut = zip_around("ann.zip", zip_of(TWO)); /* what is left ends in a whole zip */
    cut.length -= 22 + 46 + strlen("ann.zip");
    assert_contains(find(file_of("given.zip", &cut), (Asked){0}), "is damaged or cut short");
    cut = packed("a.tar", "", TWO);
    cut.length = 4 * (size_t)512; /* between Ann and Bob */
    assert_contains(find(file_of("given.tar", &cut), (Asked){0}), "is damaged or cut short");
}

/* Whatever the damage: the download is refused, or each student needs a look or has exactly the files handed in. */
TEST(random_damage_never_gives_a_wrong_answer) {
    static const char *const names[] = {"a.zip", "a.tar.gz", "a.7z", "a.tar.xz"};
    const char *asked = getenv("FUZZ_ROUNDS");
    random_seed(14);
    for (int round = 0; round < (asked ? atoi(asked) : 60); round++) {
        const char *name = names[(size_t)round % COUNT_OF(names)];
        Text file = round % 8 == 0 ? zip_of(TWO) : packed(name, "", TWO);
        const int place = random_int(0, (int)file.length - 1);
        if (random_int(0, 4) == 0)
            file.length = (size_t)place;
        else
            file.data[place] = (char)(file.data[place] ^ 1 << random_int(0, 7));
        const char *found = find(file_of(name, &file), (Asked){0});
        for (int i = 0; i < 2 && strncmp(found, "error: ", 7) != 0; i++) {
            const Student *student = found_student(i ? "bob" : "ann");
            if (student->hand_ins ? strcmp(found_file(student->name, "main.c"), PROGRAM) != 0 ||
                                        strcmp(found_file(student->name, "points.vert"), SHADER) != 0
                                  : !student->unplaced.length)
                fail_msg("Round %d, byte %d of %s: %s", round, place, name, found);
        }
    }
}

TEST(an_interrupted_run_leaves_nothing) {
    const char *download = class_with("a.zip", zeros(8, 30)), *temporary = scratch("temporary/");
    const char *csv = scratch("results/grades.csv"), *log = scratch("log");
    const pid_t process = fork();
    if (process == 0) {
        setenv("TMPDIR", temporary, 1);
        if (freopen(log, "w", stderr))
            execl(WORKBOOK_PROGRAM, "workbook", "grade", download, "--csv", csv, "--no-sandbox", NULL);
        _exit(EXIT_FAILURE);
    }
    while (folder_size(temporary, 1 << 20) <= 1 << 20) {
        assert_int_equal(waitpid(process, NULL, WNOHANG), 0);
        process_sleep(0.001);
    }
    kill(process, SIGINT);
    assert_int_equal(waitpid(process, NULL, 0), process);
    assert_contains(contents(log), "Interrupted");
    assert_int_equal(folder_size(temporary, 1), 0);
    assert_int_equal(folder_size(scratch("results"), 1), 0);
}

int main(int argc, char **argv) {
    if (!setlocale(LC_CTYPE, "C.UTF-8") && !setlocale(LC_CTYPE, "en_US.UTF-8")) /* for libarchive to write names */
        cannot_run("there is no locale for UTF-8");
    setenv("LC_ALL", "C", 1); /* for the unpacker */
    const struct CMUnitTest quick[] = {
        cmocka_unit_test(each_format_as_the_download_and_as_a_students_own),
        cmocka_unit_test(archives_are_like_folders),
        cmocka_unit_test(no_path_leaves_its_folder_and_no_link_is_made),
        cmocka_unit_test(a_bad_archive_costs_only_its_student),
        cmocka_unit_test(a_crash_of_the_unpacker_costs_only_its_student),
        cmocka_unit_test(the_folders_of_tools_use_up_no_limit),
        cmocka_unit_test(damage_in_the_download_loses_no_student),
    };
    const struct CMUnitTest slow[] = {
        cmocka_unit_test(the_size_of_all_files_together_is_limited),
        cmocka_unit_test(random_damage_never_gives_a_wrong_answer),
        cmocka_unit_test(an_interrupted_run_leaves_nothing),
    };
    if (argc > 1 && strcmp(argv[1], "--slow") == 0)
        return cmocka_run_group_tests(slow, NULL, found_teardown);
    return cmocka_run_group_tests(quick, NULL, found_teardown);
}
