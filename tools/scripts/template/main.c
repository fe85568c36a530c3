/* Lists the steps. Step N is in the file N_id.c. */
#include <lab/lab.h>

extern const LabStep polygon_step;

int main(int argc, char **argv) {
    static const Lab lab = {
        .name = "NAME",
        .title = "NAME",
        .steps = {&polygon_step},
    };
    return lab_run(argc, argv, &lab);
}
