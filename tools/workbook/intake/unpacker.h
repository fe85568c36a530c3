/* The hidden command that unpacks one archive. It is a process of its own, so a crash or a bomb ends nothing else.
 *
 *     workbook unpack-archive ARCHIVE FOLDER student|download
 *
 * It prints a record for each entry, numbered from 1, and writes the entry's bytes to FOLDER/NUMBER. A record is three
 * strings, each ended by a zero byte: a letter below with the number of the archive that it is in, the name, and a
 * fault (tree.h) or nothing. ARCHIVE itself is number 0. The archives within a student's are unpacked too. */
#ifndef WORKBOOK_INTAKE_UNPACKER_H
#define WORKBOOK_INTAKE_UNPACKER_H

#define UNPACKER_COMMAND "unpack-archive"

typedef enum RecordKind {
    RECORD_FOLDER = 'd',
    RECORD_FILE = 'f',
    RECORD_LISTED = 'l', /* a file whose bytes were not written */
    RECORD_FAILED = 'x', /* the archive as a whole has this fault */
} RecordKind;

/* Takes the words after the command's name, and returns the exit status. */
int unpacker_command(char **words);

#endif
