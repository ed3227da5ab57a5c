/** Whether an imported scenario can give a useful answer, and what would make it so. */
package offpeak.intake.advice;
