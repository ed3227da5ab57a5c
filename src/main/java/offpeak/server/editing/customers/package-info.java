/** The list and the editor of a scenario's customers. */
package offpeak.server.editing.customers;
