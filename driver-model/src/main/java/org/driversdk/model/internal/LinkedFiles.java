package org.driversdk.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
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
    for (String url : identifiers) {
      if (isFile(url) || (Uris.isAnyUri(url) && isBelowPage(url, relations))) {
        urls.add(url);
      }
    }
    for (String url : relations) {
      if (isFile(url)
          && identifiers.stream()
              .limit(MOST_HOSTS)
              .anyMatch(own -> Uris.isWebUrl(own) && host(own).equals(host(url)))) {
        urls.add(url);
      }
    }
    formats.stream().filter(LinkedFiles::isFile).forEach(urls::add);

    MediaType only =
        !declared.isEmpty() && Collections.frequency(declared, declared.get(0)) == declared.size()
            ? declared.get(0)
            : MediaType.BINARY;
    List<ObjectFile> files = new ArrayList<>(urls.size());
    urls.forEach(
        url ->
            files.add(
                ObjectFile.of(
                    url,
                    FileUrls.mediaType(url)
                        .or(
                            () ->
                                Optional.of(MediaType.HTML)
                                    .filter(html -> url.matches(".*\\.html?")))
                        .orElse(only))));
    return files;
  }

  // EPrints gives its page as a relation, and each document below it under its number, whatever its
  // type.
  private static boolean isBelowPage(String url, List<String> relations) {
    return relations.stream()
        .limit(MOST_HOSTS)
        .anyMatch(
            page ->
                page.endsWith("/")
                    && url.startsWith(page)
                    && Uris.isWebUrl(url)
                    && Ascii.isDigit(page.charAt(Math.max(0, page.length() - 2)))
                    && url.substring(page.length()).matches("\\d+/.+"));
  }

  private static boolean isFile(String url) {
    return FileUrls.isFile(url) && Uris.isWebUrl(url) && Uris.isAnyUri(url);
  }

  private static String host(String url) {
    return url.split("/", 4)[2];
  }
}
