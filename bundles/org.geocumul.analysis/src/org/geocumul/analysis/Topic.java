package org.geocumul.analysis;

/**
 * A page of the editor, a section of the report and an item of the menu. Analyses that answer one
 * question in different ways share one.
 *
 * @param id ends the name of the folder in which the editor computes it beside another result
 * @param menuLabel with an ampersand before its mnemonic
 * @param subject what a result without it "has no"
 */
public record Topic(String id, String title, String menuLabel, String subject) {}
