# Prints the input line most like $WANTED, by edit distance, with or without the line's NN_ prefix.

function distance(a, b,    i, j, row, diagonal, best) {
    if (length(a) > 2 && index(b, a)) return 1
    for (j = 0; j <= length(b); j++) row[j] = j
    for (i = 1; i <= length(a); i++) {
        diagonal = row[0]++
        for (j = 1; j <= length(b); j++) {
            best = diagonal + (substr(a, i, 1) != substr(b, j, 1))
            if (row[j] + 1 < best) best = row[j] + 1
            if (row[j - 1] + 1 < best) best = row[j - 1] + 1
            diagonal = row[j]
            row[j] = best
        }
    }
    return row[length(b)]
}

{
    wanted = ENVIRON["WANTED"]
    name = $0
    if (wanted ~ /^[0-9]+$/) {
        found = name ~ /^[0-9]/ ? (wanted - name) ^ 2 : 1e30
    } else {
        if (wanted !~ /^[0-9]/) sub(/^[0-9]+_/, "", name)
        found = distance(wanted, name)
    }
    if (NR == 1 || found < least) {
        least = found
        nearest = $0
    }
}

END { print nearest }
