/**
 * The parts of a result that charts show: a page of a map, a cell, a slot. None names a customer.
 */
package offpeak.server.runview;
