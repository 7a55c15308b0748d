package org.driversdk.oai.jaxb;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import jakarta.xml.bind.annotation.XmlValue;
import javax.xml.XMLConstants;
import org.driversdk.model.DcElement;
import org.driversdk.model.DcField;
import org.driversdk.model.Syntax;
import org.driversdk.model.Text;
import org.jspecify.annotations.Nullable;

/**
 * One bound Dublin Core element. JAXB tells the elements of a mixed list apart by class, so each
 * has its own.
 */
@XmlAccessorType(XmlAccessType.NONE)
@jakarta.xml.bind.annotation.XmlTransient
abstract class DcValue {
  private final DcElement element;
  @XmlValue private @Nullable String value;

  @XmlAttribute(name = "lang", namespace = XMLConstants.XML_NS_URI)
  private @Nullable String lang;

  DcValue(DcElement element) {
    this.element = element;
  }

  static DcValue of(DcField field) {
    DcValue bound =
        switch (field.element()) {
          case TITLE -> new DcTitle();
          case CREATOR -> new DcCreator();
          case SUBJECT -> new DcSubject();
          case DESCRIPTION -> new DcDescription();
          case PUBLISHER -> new DcPublisher();
          case CONTRIBUTOR -> new DcContributor();
          case DATE -> new DcDate();
          case TYPE -> new DcType();
          case FORMAT -> new DcFormat();
          case IDENTIFIER -> new DcIdentifier();
          case SOURCE -> new DcSource();
          case LANGUAGE -> new DcLanguage();
          case RELATION -> new DcRelation();
          case COVERAGE -> new DcCoverage();
          case RIGHTS -> new DcRights();
          case AUDIENCE -> new DcAudience();
        };
    bound.value = Syntax.toXmlText(field.value());
    bound.lang = field.text().lang().orElse(null);
    return bound;
  }

  DcField toField() {
    return new DcField(element, Text.of(value == null ? "" : value, lang));
  }

  @XmlType(name = "")
  static final class DcTitle extends DcValue {
    DcTitle() {
      super(DcElement.TITLE);
    }
  }

  @XmlType(name = "")
  static final class DcCreator extends DcValue {
    DcCreator() {
      super(DcElement.CREATOR);
    }
  }

  @XmlType(name = "")
  static final class DcSubject extends DcValue {
    DcSubject() {
      super(DcElement.SUBJECT);
    }
  }

  @XmlType(name = "")
  static final class DcDescription extends DcValue {
    DcDescription() {
      super(DcElement.DESCRIPTION);
    }
  }

  @XmlType(name = "")
  static final class DcPublisher extends DcValue {
    DcPublisher() {
      super(DcElement.PUBLISHER);
    }
  }

  @XmlType(name = "")
  static final class DcContributor extends DcValue {
    DcContributor() {
      super(DcElement.CONTRIBUTOR);
    }
  }

  @XmlType(name = "")
  static final class DcDate extends DcValue {
    DcDate() {
      super(DcElement.DATE);
    }
  }

  @XmlType(name = "")
  static final class DcType extends DcValue {
    DcType() {
      super(DcElement.TYPE);
    }
  }

  @XmlType(name = "")
  static final class DcFormat extends DcValue {
    DcFormat() {
      super(DcElement.FORMAT);
    }
  }

  @XmlType(name = "")
  static final class DcIdentifier extends DcValue {
    DcIdentifier() {
      super(DcElement.IDENTIFIER);
    }
  }

  @XmlType(name = "")
  static final class DcSource extends DcValue {
    DcSource() {
      super(DcElement.SOURCE);
    }
  }

  @XmlType(name = "")
  static final class DcLanguage extends DcValue {
    DcLanguage() {
      super(DcElement.LANGUAGE);
    }
  }

  @XmlType(name = "")
  static final class DcRelation extends DcValue {
    DcRelation() {
      super(DcElement.RELATION);
    }
  }

  @XmlType(name = "")
  static final class DcCoverage extends DcValue {
    DcCoverage() {
      super(DcElement.COVERAGE);
    }
  }

  @XmlType(name = "")
  static final class DcRights extends DcValue {
    DcRights() {
      super(DcElement.RIGHTS);
    }
  }

  @XmlType(name = "")
  static final class DcAudience extends DcValue {
    DcAudience() {
      super(DcElement.AUDIENCE);
    }
  }
}
