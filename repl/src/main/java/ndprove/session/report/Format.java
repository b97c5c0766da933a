package ndprove.session.report;

/** What goes to standard output. Diagnostics go to standard error whichever it is. */
public enum Format {
  TEXT,
  JSON,
  JUNIT,
  GITHUB
}
