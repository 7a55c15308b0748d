package org.driversdk.vocab;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What a contributor did, in the terms of DataCite that OpenAIRE 4 uses. Later releases may add
 * roles.
 */
public enum ContributorRole {
  /** Answers questions about the work. */
  CONTACT_PERSON("ContactPerson", "prc", "process contact"),
  /** Gathered the data. */
  DATA_COLLECTOR("DataCollector", "col", "collector"),
  /** Reviews and documents the data. */
  DATA_CURATOR("DataCurator", "cur", "curator"),
  /** Maintains the data. */
  DATA_MANAGER("DataManager", "dtm", ""),
  /** Distributes copies. */
  DISTRIBUTOR("Distributor", "dst", ""),
  /** Edited the work. */
  EDITOR(
      "Editor",
      "edt",
      "ed|eds|editors|editora|editores|edc|hrsg|hg|herausgeber|herausgeberin|éditeur|éditrice|éditeur scientifique|red|redacteur|redactie|curatore|a cura di|ред"),
  /** Makes the work available. */
  HOSTING_INSTITUTION("HostingInstitution", "his", "host institution"),
  /** Produced the work. */
  PRODUCER("Producer", "pro", ""),
  /** Led the project. */
  PROJECT_LEADER("ProjectLeader", "pdr", "project director"),
  /** Managed the project. */
  PROJECT_MANAGER("ProjectManager", "", ""),
  /** Took part in the project. */
  PROJECT_MEMBER("ProjectMember", "rtm", "research team member"),
  /** Registers identifiers. */
  REGISTRATION_AGENCY("RegistrationAgency", "", ""),
  /** Appoints registration agencies. */
  REGISTRATION_AUTHORITY("RegistrationAuthority", "", ""),
  /** Has no more definite role. */
  RELATED_PERSON("RelatedPerson", "", ""),
  /** Did research for the work. */
  RESEARCHER("Researcher", "res", ""),
  /** A group that did the research. */
  RESEARCH_GROUP("ResearchGroup", "", ""),
  /** Holds rights in the work. */
  RIGHTS_HOLDER("RightsHolder", "cph", "copyright holder"),
  /** Supported the work. */
  SPONSOR("Sponsor", "spn", "fnd|funder"),
  /** Supervised the work, as for a thesis. */
  SUPERVISOR(
      "Supervisor",
      "ths",
      "dgs|thesis advisor|degree supervisor|advisor|advisor1|advisor2|advisorco1|adviser|coadvisor|cosupervisor|promotor|copromotor|tutor|tutora|asesor|asesora|orientador|orientadora|coorientador|relatore|betreuer|directeur de thèse"),
  /** Led a part of the project. */
  WORK_PACKAGE_LEADER("WorkPackageLeader", "", ""),
  /** Any other role. */
  OTHER("Other", "oth", "");

  private static final Map<String, ContributorRole> BY_LABEL = new HashMap<>();

  static {
    for (ContributorRole role : values()) {
      for (String label :
          String.join("|", role.term, role.marcCode, role.labels).split("\\|+", 0)) {
        BY_LABEL.put(Terms.letters(label), role);
      }
    }
  }

  private final String term;
  private final String marcCode;
  private final String labels;

  ContributorRole(String term, String marcCode, String labels) {
    this.term = term;
    this.marcCode = marcCode;
    this.labels = labels;
  }

  /**
   * Finds the role for its term, a MARC relator code or a usual word such as {@code advisor}. Case
   * and punctuation do not matter.
   */
  public static Optional<ContributorRole> fromLabel(String label) {
    requireNonNull(label, "label");
    ContributorRole exact = BY_LABEL.get(label);
    return Optional.ofNullable(exact != null ? exact : BY_LABEL.get(Terms.letters(label)));
  }

  /** Returns the term, such as {@code HostingInstitution}. */
  public String term() {
    return term;
  }

  /** Returns the nearest MARC relator code, if there is one. */
  public Optional<String> marcCode() {
    return marcCode.isEmpty() ? Optional.empty() : Optional.of(marcCode);
  }
}
