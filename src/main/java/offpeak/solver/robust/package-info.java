/** The schedule to put into service: the best expected result on a ladder, within a budget. */
package offpeak.solver.robust;
