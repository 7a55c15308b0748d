package org.driversdk.validate;

/**
 * Gives the command line a rule set. It finds implementations as services, and each set by its id.
 */
public interface RuleSetProvider {
  /** Returns the rule set. */
  RuleSet ruleSet();
}
