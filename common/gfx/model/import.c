/* Runs assimp on the mended bytes, through a file system of our own, and checks what comes back. */
#include "gfx/model/lines.h"

#include "platform/files.h"
#include "platform/memory.h"

#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/postprocess.h>
#include <math.h>
#include <string.h>

typedef struct Source {
    const LabModelFile *file;
    const Text *bytes;
    size_t furthest; /* of the model's own bytes that assimp has come back from */
} Source;

typedef struct OpenFile {
    struct aiFile handle; /* first, so that assimp's pointer is ours too */
    Source *source;       /* NULL for a file beside the model, such as a glTF buffer, whose bytes are owned here */
    Text bytes;
    size_t at;
} OpenFile;

static size_t read_bytes(struct aiFile *handle, char *to, size_t size, size_t count) {
    OpenFile *open = (OpenFile *)handle;
    Source *source = open->source;
    if (source && open->at > source->furthest) {
        source->furthest = open->at;
        const float share = (float)open->at / (float)open->bytes.length;
        model_progress(source->file, BEFORE_IMPORT + share * (BEFORE_GATHER - BEFORE_IMPORT) * 0.99f);
    }
    const size_t left = size ? (open->bytes.length - open->at) / size : 0, items = count < left ? count : left;
    if (items > 0)
        memcpy(to, open->bytes.data + open->at, items * size);
    open->at += items * size;
    return items;
}

static size_t tell(struct aiFile *handle) {
    return ((OpenFile *)handle)->at;
}

static size_t size_of(struct aiFile *handle) {
    return ((OpenFile *)handle)->bytes.length;
}

static enum aiReturn seek(struct aiFile *handle, size_t offset, enum aiOrigin origin) {
    OpenFile *open = (OpenFile *)handle;
    const size_t at = offset + (origin == aiOrigin_SET ? 0 : origin == aiOrigin_CUR ? open->at : open->bytes.length);
    if (at > open->bytes.length)
        return aiReturn_FAILURE;
    open->at = at;
    return aiReturn_SUCCESS;
}

static struct aiFile *open_file(struct aiFileIO *system, const char *path, const char *mode) {
    Source *source = (Source *)(void *)system->UserData;
    OpenFile open = {.handle = {.ReadProc = read_bytes, .TellProc = tell, .FileSizeProc = size_of, .SeekProc = seek}};
    Error ignored; /* assimp names the file if it cannot do without */
    if (mode[0] != 'r')
        return NULL;
    if (strcmp(path, source->file->path) == 0) {
        open.source = source;
        open.bytes = *source->bytes;
    } else if (!file_read(path, LAB_MAX_MODEL_BYTES, &open.bytes, &ignored)) {
        return NULL;
    }
    return memcpy(memory_zeroed(sizeof open), &open, sizeof open);
}

static void close_file(struct aiFileIO *system, struct aiFile *handle) {
    (void)system;
    OpenFile *open = (OpenFile *)handle;
    if (!open->source)
        text_free(&open->bytes);
    free(open);
}

/* assimp's triangulation follows indices unchecked, so this comes first. */
static bool check_mesh(const struct aiMesh *mesh, double *triangles, bool *polygons, Error *error) {
    const unsigned vertices = mesh->mVertices ? mesh->mNumVertices : 0;
    for (unsigned f = 0; mesh->mFaces && f < mesh->mNumFaces; f++) {
        const struct aiFace face = mesh->mFaces[f];
        *triangles += face.mNumIndices > 2 ? face.mNumIndices - 2 : 0;
        *polygons = *polygons || face.mNumIndices > 3;
        for (unsigned i = 0; i < face.mNumIndices; i++) {
            if (face.mIndices[i] >= vertices)
                return refuse(error, "a face uses vertex %u, and there are only %u", face.mIndices[i], vertices);
            const struct aiVector3D p = mesh->mVertices[face.mIndices[i]];
            if (!isfinite(p.x) || !isfinite(p.y) || !isfinite(p.z))
                return refuse(error, "a vertex is NaN or infinite, which is not a finite number");
        }
    }
    return true;
}

static const struct aiScene *assimp_failed(Error *error) {
    const char *cause = aiGetErrorString();
    int length = 0;
    while (length < 300 && (unsigned char)cause[length] >= ' ') /* it may quote the file's bytes */
        length++;
    length -= length > 0 && cause[length - 1] == '.';
    refuse(error, "it is broken or not a model. assimp says: %.*s", length, cause);
    return NULL;
}

const struct aiScene *model_import(const LabModelFile *file, const Text *bytes, Error *error) {
    Source source = {.file = file, .bytes = bytes};
    struct aiFileIO system = {.OpenProc = open_file, .CloseProc = close_file, .UserData = (char *)&source};
    struct aiPropertyStore *settings = aiCreatePropertyStore();
    aiSetImportPropertyInteger(settings, AI_CONFIG_IMPORT_NO_SKELETON_MESHES, 1); /* or it invents faces for bones */
    const struct aiScene *scene = aiImportFileExWithProperties(file->path, 0, &system, settings);
    aiReleasePropertyStore(settings);
    if (!scene)
        return assimp_failed(error);

    double triangles = 0;
    bool polygons = false, sound = true;
    for (unsigned m = 0; sound && m < scene->mNumMeshes; m++)
        sound = check_mesh(scene->mMeshes[m], &triangles, &polygons, error);
    if (!sound || !model_check_triangles(triangles, error)) {
        aiReleaseImport(scene);
        return NULL;
    }
    scene = polygons ? aiApplyPostProcessing(scene, aiProcess_Triangulate) : scene;
    return scene ? scene : assimp_failed(error);
}
