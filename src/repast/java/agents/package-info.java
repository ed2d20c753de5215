/**
 * Your own Repast agents. After chordlab has set a run up, it calls each public class of this
 * package that implements {@code ContextBuilder}. docs/repast.md has an example.
 */
package agents;
