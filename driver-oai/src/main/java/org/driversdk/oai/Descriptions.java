package org.driversdk.oai;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.driversdk.model.Syntax;
import org.driversdk.oai.internal.pmh.OaiSyntax;
import org.driversdk.oai.internal.xml.Fragment;

/** The standard descriptions for {@link Identity.Builder#description}. */
public final class Descriptions {
  private Descriptions() {}

  /**
   * Returns the {@code oai-identifier} description for identifiers like a sample, such as {@code
   * oai:repo.example.org:42}.
   *
   * @throws IllegalArgumentException if the sample is not {@code oai:domain:local}
   */
  public static XmlFragment oaiIdentifier(String sampleIdentifier) {
    requireNonNull(sampleIdentifier, "sampleIdentifier");
    String domain =
        OaiSyntax.domainOf(sampleIdentifier)
            .orElseThrow(
                () ->
                    new IllegalArgumentException("not oai:<domain>:<local>: " + sampleIdentifier));
    String ns = Namespaces.OAI_IDENTIFIER;
    return Fragment.written(
        ns,
        out ->
            out.startRoot("oai-identifier", ns, ns + ".xsd")
                .leaf(ns, "scheme", "oai")
                .leaf(ns, "repositoryIdentifier", domain)
                .leaf(ns, "delimiter", ":")
                .leaf(ns, "sampleIdentifier", sampleIdentifier)
                .end());
  }

  /** Returns the {@code friends} description, which points harvesters to other repositories. */
  public static XmlFragment friends(List<String> baseUrls) {
    requireNonNull(baseUrls, "baseUrls");
    return Fragment.written(
        Namespaces.FRIENDS,
        out -> {
          out.startRoot("friends", Namespaces.FRIENDS, Namespaces.OAI + "friends.xsd");
          for (String url : baseUrls) {
            out.leaf(Namespaces.FRIENDS, "baseURL", Syntax.toAnyUri(url));
          }
          out.end();
        });
  }

  /** Starts the {@code eprints} description, in which a repository states its policies. */
  public static Eprints eprints() {
    return new Eprints();
  }

  /**
   * Collects the {@code eprints} description. Each statement is text or an http(s) URL, and may be
   * given several times.
   */
  public static final class Eprints {
    private static final String CONVENTIONS =
        "Types and versions are info:eu-repo/semantics terms, and classes are info:eu-repo/classification URIs, as in the DRIVER Guidelines 2.0. Unless stated otherwise, description is the abstract, date is the publication date, and audience is the education level.";

    private final List<Map.Entry<String, String>> statements = new ArrayList<>();

    private Eprints() {}

    /** Says what the repository holds. */
    public Eprints content(String statement) {
      requireNonNull(statement, "statement");
      return add("content", statement);
    }

    /** Says how the metadata may be used. */
    public Eprints metadataPolicy(String statement) {
      requireNonNull(statement, "statement");
      return add("metadataPolicy", statement);
    }

    /** Says how the full texts may be used. */
    public Eprints dataPolicy(String statement) {
      requireNonNull(statement, "statement");
      return add("dataPolicy", statement);
    }

    /** Says who may deposit what. */
    public Eprints submissionPolicy(String statement) {
      requireNonNull(statement, "statement");
      return add("submissionPolicy", statement);
    }

    /**
     * Adds a remark, such as on the classification in use. One on DRIVER's vocabularies and
     * defaults is always there.
     */
    public Eprints comment(String text) {
      requireNonNull(text, "text");
      return add("comment", text);
    }

    private Eprints add(String element, String statement) {
      statements.add(Map.entry(element, statement));
      return this;
    }

    private List<String> of(String element) {
      return statements.stream()
          .filter(entry -> entry.getKey().equals(element))
          .map(Map.Entry::getValue)
          .toList();
    }

    /** Returns the description. */
    public XmlFragment build() {
      String ns = Namespaces.EPRINTS;
      return Fragment.written(
          ns,
          out -> {
            out.startRoot("eprints", ns, ns + ".xsd");
            for (String element :
                List.of("content", "metadataPolicy", "dataPolicy", "submissionPolicy")) {
              if (!of(element).isEmpty() || element.endsWith("ataPolicy")) {
                out.start("", element, ns);
                for (String statement : of(element)) {
                  out.leaf(
                      ns,
                      Syntax.isWebUrl(statement) ? "URL" : "text",
                      Syntax.isWebUrl(statement) ? Syntax.toAnyUri(statement) : statement);
                }
                out.end();
              }
            }
            for (String comment : of("comment")) {
              out.leaf(ns, "comment", comment);
            }
            out.leaf(ns, "comment", CONVENTIONS).end();
          });
    }
  }
}
