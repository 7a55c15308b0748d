package org.driversdk.validate.internal.structure;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.driversdk.oai.Namespaces;
import org.driversdk.oai.OaiDc;
import org.driversdk.oai.XmlNode;
import org.jspecify.annotations.Nullable;

/**
 * Checks a tree against the element models, as a schema validator would. Vocabularies that it does
 * not know are not judged.
 */
public final class Structure {
  private static final String NONE = "";

  private final Set<String> ids = new HashSet<>();
  private final boolean envelope;

  private final @Nullable Consumer<String> beyondSchema;

  private Structure(boolean envelope, @Nullable Consumer<String> beyondSchema) {
    this.envelope = envelope;
    this.beyondSchema = beyondSchema;
  }

  /** Returns the first fault in a record or metadata element, or an empty string. */
  public static String fault(XmlNode node) {
    return new Structure(false, null).check(node);
  }

  /**
   * Likewise, but what OpenAIRE's guidelines allow beyond their schema goes to a listener and is no
   * fault.
   */
  public static String fault(XmlNode node, Consumer<String> beyondSchema) {
    return new Structure(false, beyondSchema).check(node);
  }

  /** Likewise for a response, whose records are checked one by one elsewhere. */
  public static String responseFault(XmlNode response) {
    return new Structure(true, null).check(response);
  }

  private String check(XmlNode node) {
    return check(node, ElementModel.of(node));
  }

  private String check(XmlNode node, @Nullable ElementModel model) {
    if (model == null) {
      return tag(node) + " in the namespace \"" + node.namespace() + "\" is not in the schemas";
    }
    if (envelope && (node.name().equals("record") || node.name().equals("header"))) {
      return NONE;
    }
    String fault = attributes(node, model);
    if (!fault.isEmpty()) {
      return fault;
    }
    if (model.textType != null) {
      return text(node, model.textType);
    }
    if (!model.mixed && node.hasText()) {
      return "text directly inside " + tag(node);
    }
    return model.anyOrder ? inAnyOrder(node, model) : children(node, model);
  }

  private static String text(XmlNode node, String type) {
    if (!node.children().isEmpty()) {
      return tag(node.children().get(0)) + " inside " + tag(node);
    }
    return SimpleTypes.accepts(type, node.text())
        ? NONE
        : tag(node) + " cannot be \"" + node.text() + "\"";
  }

  private String inAnyOrder(XmlNode node, ElementModel model) {
    List<ElementModel.Step> unused = new ArrayList<>(model.steps);
    for (XmlNode child : node.children()) {
      String fault =
          unused.removeIf(step -> step.takes(child))
              ? check(child)
              : tag(child) + " is not allowed at this place in " + tag(node);
      if (!fault.isEmpty()) {
        return fault;
      }
    }
    return unused.stream()
        .filter(ElementModel.Step::required)
        .map(step -> tag(node) + " needs " + String.join(" or ", step.names()))
        .findFirst()
        .orElse(NONE);
  }

  private String children(XmlNode node, ElementModel model) {
    List<XmlNode> children = node.children();
    if (beyondSchema != null) {
      children = new ArrayList<>(BeyondSchema.inOrder(node));
      if (!children.equals(node.children())) {
        beyondSchema.accept("the order of the elements in " + tag(node));
      }
      for (XmlNode child : node.children()) {
        if (BeyondSchema.isUnwrapped(node, child) && check(child).isEmpty()) {
          beyondSchema.accept(tag(child) + " without its wrapper");
          children.remove(child);
        }
      }
    }
    int next = 0;
    for (ElementModel.Step step : model.steps) {
      int first = next;
      while (next < children.size()
          && (next == first || step.repeats())
          && step.takes(children.get(next))) {
        XmlNode child = children.get(next++);
        String fault =
            step.isWildcard()
                ? open(child, step.names().contains("#other"))
                : check(child, ElementModel.of(node, child));
        if (!fault.isEmpty()) {
          return fault;
        }
      }
      if (step.required() && next == first) {
        return tag(node)
            + " needs "
            + (step.isWildcard()
                ? "an element of another namespace"
                : String.join(" or ", step.names()))
            + (next < children.size() ? " before " + tag(children.get(next)) : "");
      }
    }
    // Only errors may follow an error.
    boolean mixedAnswer =
        node.name().equals("OAI-PMH") && next > 3 && !children.get(2).name().equals("error");
    return next < children.size() || mixedAnswer
        ? tag(children.get(mixedAnswer ? 3 : next))
            + " is not allowed at this place in "
            + tag(node)
        : NONE;
  }

  // Below a wildcard, known roots are checked wherever they turn up.
  private String open(XmlNode node, boolean strict) {
    ElementModel model = ElementModel.of(node);
    if (model != null && model.root) {
      return check(node);
    }
    if (strict && (ElementModel.knows(node.namespace()) || OaiDc.matches(node))) {
      return tag(node) + " in the namespace \"" + node.namespace() + "\" cannot be a root";
    }
    if (strict) {
      return NONE;
    }
    String lang =
        node.attributes().stream()
            .filter(
                attribute -> attribute.prefix().equals("xml") && attribute.name().equals("lang"))
            .map(XmlNode.Attribute::value)
            .findFirst()
            .orElse("");
    return !SimpleTypes.accepts("language", lang)
        ? "xml:lang cannot be \"" + lang + "\""
        : node.children().stream()
            .map(child -> open(child, false))
            .filter(fault -> !fault.isEmpty())
            .findFirst()
            .orElse(NONE);
  }

  private String attributes(XmlNode node, ElementModel model) {
    for (XmlNode.Attribute attribute : node.attributes()) {
      String fault = attribute(node, model, attribute);
      if (fault.isEmpty()) {
        continue;
      }
      if (beyondSchema == null || !BeyondSchema.allows(node, attribute.name(), attribute.value())) {
        return fault;
      }
      beyondSchema.accept(attribute.name() + "=\"" + attribute.value() + "\" on " + tag(node));
    }
    for (String required : model.requiredAttributes) {
      if (node.attributes().stream()
          .noneMatch(
              attribute -> attribute.name().equals(required) && attribute.namespace().isEmpty())) {
        return tag(node) + " needs the attribute " + required;
      }
    }
    return NONE;
  }

  private String attribute(XmlNode node, ElementModel model, XmlNode.Attribute attribute) {
    String namespace = attribute.namespace();
    if (namespace.equals(Namespaces.XSI) && attribute.name().endsWith("chemaLocation")) {
      return NONE;
    }
    String name =
        namespace.isEmpty() ? attribute.name() : attribute.prefix() + ":" + attribute.name();
    boolean foreign =
        model.anyAttributes
            || (model.foreignAttributes
                && !namespace.isEmpty()
                && !namespace.equals(node.namespace())
                && !namespace.equals(Namespaces.XSI));
    String foreignType = name.equals("xml:lang") ? "language" : "string";
    String type = foreign ? foreignType : model.attributeTypes.get(name);
    if (type == null) {
      return tag(node) + " cannot have the attribute " + name;
    }
    boolean right =
        SimpleTypes.accepts(type, attribute.value())
            && (!type.equals("id") || ids.add(attribute.value().trim()));
    return right ? NONE : name + " of " + tag(node) + " cannot be \"" + attribute.value() + "\"";
  }

  private static String tag(XmlNode node) {
    return "<" + node.qualifiedName() + ">";
  }
}
