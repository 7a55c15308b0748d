package org.driversdk.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.driversdk.cli.console.Inputs;
import org.driversdk.model.Syntax;
import org.driversdk.normalize.SettingsFile;
import org.driversdk.oai.DeletedRecords;
import org.driversdk.oai.Descriptions;
import org.driversdk.oai.Identity;
import org.driversdk.oai.OaiNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who an endpoint is. Each wins over the settings file. */
final class IdentityOptions {
  static final String NO_ADDRESS = "admin@local.invalid";

  private static final String OWN_TERMS =
      "Each record keeps the terms of the repository that it came from.";

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "The public URL of the endpoint, for Identify.")
  @Nullable String baseUrl;

  @Option(names = "--name", paramLabel = "TEXT", description = "The repository's name.")
  @Nullable String name;

  @Option(
      names = "--admin-email",
      paramLabel = "ADDRESS",
      description = "Whom harvesters write to; may be repeated.")
  List<String> adminEmails = new ArrayList<>();

  Identity identity(Optional<SettingsFile> settings, String localUrl, DeletedRecords deletions) {
    Function<String, List<String>> file =
        key -> settings.map(read -> read.endpoint(key)).orElse(List.of());
    String url = baseUrl != null ? baseUrl : or(file.apply("base-url"), localUrl).get(0);
    String title =
        name != null ? name : or(file.apply("name"), "DRIVER SDK local repository").get(0);
    if (!Syntax.isWebUrl(url)
        || HttpOptions.url(url).getRawQuery() != null
        || HttpOptions.url(url).getRawUserInfo() != null) {
      throw new IllegalArgumentException(
          "the base URL must be an http(s) URL without a query or a user: " + Inputs.shown(url));
    }
    if (title.isBlank()) {
      throw new IllegalArgumentException("the repository's name is blank");
    }
    Identity.Builder identity = Identity.builder(title, url).deletedRecords(deletions);
    for (String address :
        adminEmails.isEmpty() ? or(file.apply("admin-email"), NO_ADDRESS) : adminEmails) {
      if (!OaiNames.isEmail(address)) {
        throw new IllegalArgumentException("the admin-email is not an address: " + address);
      }
      identity.adminEmail(address);
    }
    Descriptions.Eprints policies = Descriptions.eprints();
    file.apply("content").forEach(policies::content);
    or(file.apply("metadata-policy"), OWN_TERMS).forEach(policies::metadataPolicy);
    or(file.apply("data-policy"), OWN_TERMS).forEach(policies::dataPolicy);
    file.apply("submission-policy").forEach(policies::submissionPolicy);
    return identity.description(policies.build()).build();
  }

  private static List<String> or(List<String> given, String otherwise) {
    return given.isEmpty() ? List.of(otherwise) : given;
  }
}
