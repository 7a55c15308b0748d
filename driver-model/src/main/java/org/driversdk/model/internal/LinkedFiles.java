package org.driversdk.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.driversdk.model.ObjectFile;
import org.driversdk.vocab.MediaType;

/** Finds the files of a record that lists none, among its links. */
public final class LinkedFiles {
  private static final int MOST_HOSTS = 10;

  private LinkedFiles() {}

  /**
   * Returns the URLs that look like a file's. A relation counts only on the host of an identifier.
   */
  public static List<ObjectFile> find(
      List<String> identifiers,
      List<String> relations,
      List<String> formats,
      List<MediaType> declared) {
    Set<String> urls = new LinkedHashSet<>();
    addFiles(identifiers, urls);
    for (String url : relations) {
      if (isFile(url)
          && identifiers.stream()
              .limit(MOST_HOSTS)
              .anyMatch(own -> Uris.isWebUrl(own) && host(own).equals(host(url)))) {
        urls.add(url);
      }
    }
    addFiles(formats, urls);

    MediaType only =
        !declared.isEmpty() && Collections.frequency(declared, declared.get(0)) == declared.size()
            ? declared.get(0)
            : MediaType.BINARY;
    List<ObjectFile> files = new ArrayList<>(urls.size());
    urls.forEach(url -> files.add(ObjectFile.of(url, FileUrls.mediaType(url).orElse(only))));
    return files;
  }

  private static void addFiles(List<String> links, Set<String> urls) {
    for (String url : links) {
      if (isFile(url)) {
        urls.add(url);
      }
    }
  }

  private static boolean isFile(String url) {
    return FileUrls.isFile(url) && Uris.isWebUrl(url) && Uris.isAnyUri(url);
  }

  private static String host(String url) {
    return url.split("/", 4)[2];
  }
}
