/* Not part of the interface: the functions of OpenGL 1.1, for which GLEW has no pointers.
 * Made by tools/scripts/entry_points.py from the Khronos registry. Do not edit it. */
#ifndef LAB_DETAIL_GL_1_1_H
#define LAB_DETAIL_GL_1_1_H

/* clang-format off */
LAB_GL_1_1(void, (void), glBegin, (GLenum mode), (mode))
#define glBegin lab_glBegin
#define lab_glBegin(...) (LAB_NOTE(lab_glBegin_hook), lab_glBegin)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glBindTexture, (GLenum target, GLuint texture), (target, texture))
#define glBindTexture lab_glBindTexture
#define lab_glBindTexture(...) (LAB_NOTE(lab_glBindTexture_hook), lab_glBindTexture)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glBlendFunc, (GLenum sfactor, GLenum dfactor), (sfactor, dfactor))
#define glBlendFunc lab_glBlendFunc
#define lab_glBlendFunc(...) (LAB_NOTE(lab_glBlendFunc_hook), lab_glBlendFunc)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glClear, (GLbitfield mask), (mask))
#define glClear lab_glClear
#define lab_glClear(...) (LAB_NOTE(lab_glClear_hook), lab_glClear)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glClearColor, (GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha), (red, green, blue,
           alpha))
#define glClearColor lab_glClearColor
#define lab_glClearColor(...) (LAB_NOTE(lab_glClearColor_hook), lab_glClearColor)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glClearDepth, (GLdouble depth), (depth))
#define glClearDepth lab_glClearDepth
#define lab_glClearDepth(...) (LAB_NOTE(lab_glClearDepth_hook), lab_glClearDepth)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glClearStencil, (GLint s), (s))
#define glClearStencil lab_glClearStencil
#define lab_glClearStencil(...) (LAB_NOTE(lab_glClearStencil_hook), lab_glClearStencil)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glColor3f, (GLfloat red, GLfloat green, GLfloat blue), (red, green, blue))
#define glColor3f lab_glColor3f
#define lab_glColor3f(...) (LAB_NOTE(lab_glColor3f_hook), lab_glColor3f)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glColor4f, (GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha), (red, green, blue,
           alpha))
#define glColor4f lab_glColor4f
#define lab_glColor4f(...) (LAB_NOTE(lab_glColor4f_hook), lab_glColor4f)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glColorMask, (GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha), (red, green,
           blue, alpha))
#define glColorMask lab_glColorMask
#define lab_glColorMask(...) (LAB_NOTE(lab_glColorMask_hook), lab_glColorMask)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glCopyTexImage1D, (GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei
           width, GLint border), (target, level, internalformat, x, y, width, border))
#define glCopyTexImage1D lab_glCopyTexImage1D
#define lab_glCopyTexImage1D(...) (LAB_NOTE(lab_glCopyTexImage1D_hook), lab_glCopyTexImage1D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glCopyTexImage2D, (GLenum target, GLint level, GLenum internalformat, GLint x, GLint y, GLsizei
           width, GLsizei height, GLint border), (target, level, internalformat, x, y, width, height, border))
#define glCopyTexImage2D lab_glCopyTexImage2D
#define lab_glCopyTexImage2D(...) (LAB_NOTE(lab_glCopyTexImage2D_hook), lab_glCopyTexImage2D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glCopyTexSubImage1D, (GLenum target, GLint level, GLint xoffset, GLint x, GLint y, GLsizei
           width), (target, level, xoffset, x, y, width))
#define glCopyTexSubImage1D lab_glCopyTexSubImage1D
#define lab_glCopyTexSubImage1D(...) (LAB_NOTE(lab_glCopyTexSubImage1D_hook), lab_glCopyTexSubImage1D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glCopyTexSubImage2D, (GLenum target, GLint level, GLint xoffset, GLint yoffset, GLint x, GLint
           y, GLsizei width, GLsizei height), (target, level, xoffset, yoffset, x, y, width, height))
#define glCopyTexSubImage2D lab_glCopyTexSubImage2D
#define lab_glCopyTexSubImage2D(...) (LAB_NOTE(lab_glCopyTexSubImage2D_hook), lab_glCopyTexSubImage2D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glCullFace, (GLenum mode), (mode))
#define glCullFace lab_glCullFace
#define lab_glCullFace(...) (LAB_NOTE(lab_glCullFace_hook), lab_glCullFace)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDeleteTextures, (GLsizei n, const GLuint *textures), (n, textures))
#define glDeleteTextures lab_glDeleteTextures
#define lab_glDeleteTextures(...) (LAB_NOTE(lab_glDeleteTextures_hook), lab_glDeleteTextures)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDepthFunc, (GLenum func), (func))
#define glDepthFunc lab_glDepthFunc
#define lab_glDepthFunc(...) (LAB_NOTE(lab_glDepthFunc_hook), lab_glDepthFunc)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDepthMask, (GLboolean flag), (flag))
#define glDepthMask lab_glDepthMask
#define lab_glDepthMask(...) (LAB_NOTE(lab_glDepthMask_hook), lab_glDepthMask)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDepthRange, (GLdouble n, GLdouble f), (n, f))
#define glDepthRange lab_glDepthRange
#define lab_glDepthRange(...) (LAB_NOTE(lab_glDepthRange_hook), lab_glDepthRange)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDisable, (GLenum cap), (cap))
#define glDisable lab_glDisable
#define lab_glDisable(...) (LAB_NOTE(lab_glDisable_hook), lab_glDisable)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDrawArrays, (GLenum mode, GLint first, GLsizei count), (mode, first, count))
#define glDrawArrays lab_glDrawArrays
#define lab_glDrawArrays(...) (LAB_NOTE(lab_glDrawArrays_hook), lab_glDrawArrays)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDrawBuffer, (GLenum buf), (buf))
#define glDrawBuffer lab_glDrawBuffer
#define lab_glDrawBuffer(...) (LAB_NOTE(lab_glDrawBuffer_hook), lab_glDrawBuffer)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glDrawElements, (GLenum mode, GLsizei count, GLenum type, const void *indices), (mode, count,
           type, indices))
#define glDrawElements lab_glDrawElements
#define lab_glDrawElements(...) (LAB_NOTE(lab_glDrawElements_hook), lab_glDrawElements)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glEnable, (GLenum cap), (cap))
#define glEnable lab_glEnable
#define lab_glEnable(...) (LAB_NOTE(lab_glEnable_hook), lab_glEnable)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glEnableClientState, (GLenum array), (array))
#define glEnableClientState lab_glEnableClientState
#define lab_glEnableClientState(...) (LAB_NOTE(lab_glEnableClientState_hook), lab_glEnableClientState)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glEnd, (void), ())
#define glEnd lab_glEnd
#define lab_glEnd(...) (LAB_NOTE(lab_glEnd_hook), lab_glEnd)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glFinish, (void), ())
#define glFinish lab_glFinish
#define lab_glFinish(...) (LAB_NOTE(lab_glFinish_hook), lab_glFinish)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glFlush, (void), ())
#define glFlush lab_glFlush
#define lab_glFlush(...) (LAB_NOTE(lab_glFlush_hook), lab_glFlush)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glFrontFace, (GLenum mode), (mode))
#define glFrontFace lab_glFrontFace
#define lab_glFrontFace(...) (LAB_NOTE(lab_glFrontFace_hook), lab_glFrontFace)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGenTextures, (GLsizei n, GLuint *textures), (n, textures))
#define glGenTextures lab_glGenTextures
#define lab_glGenTextures(...) (LAB_NOTE(lab_glGenTextures_hook), lab_glGenTextures)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetBooleanv, (GLenum pname, GLboolean *data), (pname, data))
#define glGetBooleanv lab_glGetBooleanv
#define lab_glGetBooleanv(...) (LAB_NOTE(lab_glGetBooleanv_hook), lab_glGetBooleanv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetDoublev, (GLenum pname, GLdouble *data), (pname, data))
#define glGetDoublev lab_glGetDoublev
#define lab_glGetDoublev(...) (LAB_NOTE(lab_glGetDoublev_hook), lab_glGetDoublev)(__VA_ARGS__)
LAB_GL_1_1(GLenum, return, glGetError, (void), ())
#define glGetError lab_glGetError
#define lab_glGetError(...) (LAB_NOTE(lab_glGetError_hook), lab_glGetError)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetFloatv, (GLenum pname, GLfloat *data), (pname, data))
#define glGetFloatv lab_glGetFloatv
#define lab_glGetFloatv(...) (LAB_NOTE(lab_glGetFloatv_hook), lab_glGetFloatv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetIntegerv, (GLenum pname, GLint *data), (pname, data))
#define glGetIntegerv lab_glGetIntegerv
#define lab_glGetIntegerv(...) (LAB_NOTE(lab_glGetIntegerv_hook), lab_glGetIntegerv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetPointerv, (GLenum pname, void **params), (pname, params))
#define glGetPointerv lab_glGetPointerv
#define lab_glGetPointerv(...) (LAB_NOTE(lab_glGetPointerv_hook), lab_glGetPointerv)(__VA_ARGS__)
LAB_GL_1_1(const GLubyte *, return, glGetString, (GLenum name), (name))
#define glGetString lab_glGetString
#define lab_glGetString(...) (LAB_NOTE(lab_glGetString_hook), lab_glGetString)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetTexImage, (GLenum target, GLint level, GLenum format, GLenum type, void *pixels), (target,
           level, format, type, pixels))
#define glGetTexImage lab_glGetTexImage
#define lab_glGetTexImage(...) (LAB_NOTE(lab_glGetTexImage_hook), lab_glGetTexImage)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetTexLevelParameterfv, (GLenum target, GLint level, GLenum pname, GLfloat *params), (target,
           level, pname, params))
#define glGetTexLevelParameterfv lab_glGetTexLevelParameterfv
#define lab_glGetTexLevelParameterfv(...) (LAB_NOTE(lab_glGetTexLevelParameterfv_hook), lab_glGetTexLevelParameterfv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetTexLevelParameteriv, (GLenum target, GLint level, GLenum pname, GLint *params), (target,
           level, pname, params))
#define glGetTexLevelParameteriv lab_glGetTexLevelParameteriv
#define lab_glGetTexLevelParameteriv(...) (LAB_NOTE(lab_glGetTexLevelParameteriv_hook), lab_glGetTexLevelParameteriv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetTexParameterfv, (GLenum target, GLenum pname, GLfloat *params), (target, pname, params))
#define glGetTexParameterfv lab_glGetTexParameterfv
#define lab_glGetTexParameterfv(...) (LAB_NOTE(lab_glGetTexParameterfv_hook), lab_glGetTexParameterfv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glGetTexParameteriv, (GLenum target, GLenum pname, GLint *params), (target, pname, params))
#define glGetTexParameteriv lab_glGetTexParameteriv
#define lab_glGetTexParameteriv(...) (LAB_NOTE(lab_glGetTexParameteriv_hook), lab_glGetTexParameteriv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glHint, (GLenum target, GLenum mode), (target, mode))
#define glHint lab_glHint
#define lab_glHint(...) (LAB_NOTE(lab_glHint_hook), lab_glHint)(__VA_ARGS__)
LAB_GL_1_1(GLboolean, return, glIsEnabled, (GLenum cap), (cap))
#define glIsEnabled lab_glIsEnabled
#define lab_glIsEnabled(...) (LAB_NOTE(lab_glIsEnabled_hook), lab_glIsEnabled)(__VA_ARGS__)
LAB_GL_1_1(GLboolean, return, glIsTexture, (GLuint texture), (texture))
#define glIsTexture lab_glIsTexture
#define lab_glIsTexture(...) (LAB_NOTE(lab_glIsTexture_hook), lab_glIsTexture)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glLineWidth, (GLfloat width), (width))
#define glLineWidth lab_glLineWidth
#define lab_glLineWidth(...) (LAB_NOTE(lab_glLineWidth_hook), lab_glLineWidth)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glLoadIdentity, (void), ())
#define glLoadIdentity lab_glLoadIdentity
#define lab_glLoadIdentity(...) (LAB_NOTE(lab_glLoadIdentity_hook), lab_glLoadIdentity)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glLogicOp, (GLenum opcode), (opcode))
#define glLogicOp lab_glLogicOp
#define lab_glLogicOp(...) (LAB_NOTE(lab_glLogicOp_hook), lab_glLogicOp)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glMatrixMode, (GLenum mode), (mode))
#define glMatrixMode lab_glMatrixMode
#define lab_glMatrixMode(...) (LAB_NOTE(lab_glMatrixMode_hook), lab_glMatrixMode)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glNormal3f, (GLfloat nx, GLfloat ny, GLfloat nz), (nx, ny, nz))
#define glNormal3f lab_glNormal3f
#define lab_glNormal3f(...) (LAB_NOTE(lab_glNormal3f_hook), lab_glNormal3f)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glOrtho, (GLdouble left, GLdouble right, GLdouble bottom, GLdouble top, GLdouble zNear,
           GLdouble zFar), (left, right, bottom, top, zNear, zFar))
#define glOrtho lab_glOrtho
#define lab_glOrtho(...) (LAB_NOTE(lab_glOrtho_hook), lab_glOrtho)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPixelStoref, (GLenum pname, GLfloat param), (pname, param))
#define glPixelStoref lab_glPixelStoref
#define lab_glPixelStoref(...) (LAB_NOTE(lab_glPixelStoref_hook), lab_glPixelStoref)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPixelStorei, (GLenum pname, GLint param), (pname, param))
#define glPixelStorei lab_glPixelStorei
#define lab_glPixelStorei(...) (LAB_NOTE(lab_glPixelStorei_hook), lab_glPixelStorei)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPointSize, (GLfloat size), (size))
#define glPointSize lab_glPointSize
#define lab_glPointSize(...) (LAB_NOTE(lab_glPointSize_hook), lab_glPointSize)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPolygonMode, (GLenum face, GLenum mode), (face, mode))
#define glPolygonMode lab_glPolygonMode
#define lab_glPolygonMode(...) (LAB_NOTE(lab_glPolygonMode_hook), lab_glPolygonMode)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPolygonOffset, (GLfloat factor, GLfloat units), (factor, units))
#define glPolygonOffset lab_glPolygonOffset
#define lab_glPolygonOffset(...) (LAB_NOTE(lab_glPolygonOffset_hook), lab_glPolygonOffset)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPopMatrix, (void), ())
#define glPopMatrix lab_glPopMatrix
#define lab_glPopMatrix(...) (LAB_NOTE(lab_glPopMatrix_hook), lab_glPopMatrix)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glPushMatrix, (void), ())
#define glPushMatrix lab_glPushMatrix
#define lab_glPushMatrix(...) (LAB_NOTE(lab_glPushMatrix_hook), lab_glPushMatrix)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glReadBuffer, (GLenum src), (src))
#define glReadBuffer lab_glReadBuffer
#define lab_glReadBuffer(...) (LAB_NOTE(lab_glReadBuffer_hook), lab_glReadBuffer)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glReadPixels, (GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
           void *pixels), (x, y, width, height, format, type, pixels))
#define glReadPixels lab_glReadPixels
#define lab_glReadPixels(...) (LAB_NOTE(lab_glReadPixels_hook), lab_glReadPixels)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glRotatef, (GLfloat angle, GLfloat x, GLfloat y, GLfloat z), (angle, x, y, z))
#define glRotatef lab_glRotatef
#define lab_glRotatef(...) (LAB_NOTE(lab_glRotatef_hook), lab_glRotatef)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glScalef, (GLfloat x, GLfloat y, GLfloat z), (x, y, z))
#define glScalef lab_glScalef
#define lab_glScalef(...) (LAB_NOTE(lab_glScalef_hook), lab_glScalef)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glScissor, (GLint x, GLint y, GLsizei width, GLsizei height), (x, y, width, height))
#define glScissor lab_glScissor
#define lab_glScissor(...) (LAB_NOTE(lab_glScissor_hook), lab_glScissor)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glStencilFunc, (GLenum func, GLint ref, GLuint mask), (func, ref, mask))
#define glStencilFunc lab_glStencilFunc
#define lab_glStencilFunc(...) (LAB_NOTE(lab_glStencilFunc_hook), lab_glStencilFunc)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glStencilMask, (GLuint mask), (mask))
#define glStencilMask lab_glStencilMask
#define lab_glStencilMask(...) (LAB_NOTE(lab_glStencilMask_hook), lab_glStencilMask)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glStencilOp, (GLenum fail, GLenum zfail, GLenum zpass), (fail, zfail, zpass))
#define glStencilOp lab_glStencilOp
#define lab_glStencilOp(...) (LAB_NOTE(lab_glStencilOp_hook), lab_glStencilOp)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexImage1D, (GLenum target, GLint level, GLint internalformat, GLsizei width, GLint border,
           GLenum format, GLenum type, const void *pixels), (target, level, internalformat, width, border, format, type,
           pixels))
#define glTexImage1D lab_glTexImage1D
#define lab_glTexImage1D(...) (LAB_NOTE(lab_glTexImage1D_hook), lab_glTexImage1D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexImage2D, (GLenum target, GLint level, GLint internalformat, GLsizei width, GLsizei height,
           GLint border, GLenum format, GLenum type, const void *pixels), (target, level, internalformat, width, height,
           border, format, type, pixels))
#define glTexImage2D lab_glTexImage2D
#define lab_glTexImage2D(...) (LAB_NOTE(lab_glTexImage2D_hook), lab_glTexImage2D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexParameterf, (GLenum target, GLenum pname, GLfloat param), (target, pname, param))
#define glTexParameterf lab_glTexParameterf
#define lab_glTexParameterf(...) (LAB_NOTE(lab_glTexParameterf_hook), lab_glTexParameterf)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexParameterfv, (GLenum target, GLenum pname, const GLfloat *params), (target, pname,
           params))
#define glTexParameterfv lab_glTexParameterfv
#define lab_glTexParameterfv(...) (LAB_NOTE(lab_glTexParameterfv_hook), lab_glTexParameterfv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexParameteri, (GLenum target, GLenum pname, GLint param), (target, pname, param))
#define glTexParameteri lab_glTexParameteri
#define lab_glTexParameteri(...) (LAB_NOTE(lab_glTexParameteri_hook), lab_glTexParameteri)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexParameteriv, (GLenum target, GLenum pname, const GLint *params), (target, pname, params))
#define glTexParameteriv lab_glTexParameteriv
#define lab_glTexParameteriv(...) (LAB_NOTE(lab_glTexParameteriv_hook), lab_glTexParameteriv)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexSubImage1D, (GLenum target, GLint level, GLint xoffset, GLsizei width, GLenum format,
           GLenum type, const void *pixels), (target, level, xoffset, width, format, type, pixels))
#define glTexSubImage1D lab_glTexSubImage1D
#define lab_glTexSubImage1D(...) (LAB_NOTE(lab_glTexSubImage1D_hook), lab_glTexSubImage1D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTexSubImage2D, (GLenum target, GLint level, GLint xoffset, GLint yoffset, GLsizei width,
           GLsizei height, GLenum format, GLenum type, const void *pixels), (target, level, xoffset, yoffset, width,
           height, format, type, pixels))
#define glTexSubImage2D lab_glTexSubImage2D
#define lab_glTexSubImage2D(...) (LAB_NOTE(lab_glTexSubImage2D_hook), lab_glTexSubImage2D)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glTranslatef, (GLfloat x, GLfloat y, GLfloat z), (x, y, z))
#define glTranslatef lab_glTranslatef
#define lab_glTranslatef(...) (LAB_NOTE(lab_glTranslatef_hook), lab_glTranslatef)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glVertex2f, (GLfloat x, GLfloat y), (x, y))
#define glVertex2f lab_glVertex2f
#define lab_glVertex2f(...) (LAB_NOTE(lab_glVertex2f_hook), lab_glVertex2f)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glVertex3f, (GLfloat x, GLfloat y, GLfloat z), (x, y, z))
#define glVertex3f lab_glVertex3f
#define lab_glVertex3f(...) (LAB_NOTE(lab_glVertex3f_hook), lab_glVertex3f)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glVertexPointer, (GLint size, GLenum type, GLsizei stride, const void *pointer), (size, type,
           stride, pointer))
#define glVertexPointer lab_glVertexPointer
#define lab_glVertexPointer(...) (LAB_NOTE(lab_glVertexPointer_hook), lab_glVertexPointer)(__VA_ARGS__)
LAB_GL_1_1(void, (void), glViewport, (GLint x, GLint y, GLsizei width, GLsizei height), (x, y, width, height))
#define glViewport lab_glViewport
#define lab_glViewport(...) (LAB_NOTE(lab_glViewport_hook), lab_glViewport)(__VA_ARGS__)
/* clang-format on */

#endif
