package org.driversdk.model.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.driversdk.vocab.MediaType;

/** Tells a file's URL from a page's. */
public final class FileUrls {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "pdf", "ps", "doc", "docx", "odt", "rtf", "txt", "tex", "epub", "djvu", "ppt", "pptx",
          "xls", "xlsx", "csv", "zip", "gz", "jpg", "jpeg", "png", "gif", "tif", "tiff", "mp3",
          "mp4", "mpg", "mov", "wav");
  // The download paths of DSpace, Digital Commons, OJS and CiteSeerX.
  private static final List<String> DOWNLOADS = List.of("/bitstream", "/viewcontent", "/download");

  private FileUrls() {}

  /** Tells whether a URL looks like a file's. */
  public static boolean isFile(String url) {
    for (String download : DOWNLOADS) {
      if (url.contains(download)) {
        return true;
      }
    }
    return !extension(url).isEmpty();
  }

  /** Returns the media type that a URL's extension shows. */
  public static Optional<MediaType> mediaType(String url) {
    return MediaType.fromExtension(extension(url));
  }

  private static String extension(String url) {
    int end = Math.min(before(url, '?'), before(url, '#'));
    int dot = url.lastIndexOf('.', end - 1);
    int path = url.indexOf('/', url.indexOf("//") + 2);
    String extension =
        path < 0 || dot < path || end - dot > 5
            ? ""
            : url.substring(dot + 1, end).toLowerCase(Locale.ROOT);
    return EXTENSIONS.contains(extension) ? extension : "";
  }

  private static int before(String url, char mark) {
    int at = url.indexOf(mark);
    return at < 0 ? url.length() : at;
  }
}
