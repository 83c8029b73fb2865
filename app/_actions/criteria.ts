"use server";

import { addCriterion } from "@/lib/workflow/criteria/add-criterion";
import { chooseScale } from "@/lib/workflow/criteria/choose-scale";
import { defineScale } from "@/lib/workflow/criteria/define-scale";
import { editCriterion } from "@/lib/workflow/criteria/edit-criterion";
import { orderCriteria } from "@/lib/workflow/criteria/order-criteria";
import { removeCriterion } from "@/lib/workflow/criteria/remove-criterion";
import { command } from "../_server/action";

export const addCriterionAction = command(addCriterion);
export const chooseScaleAction = command(chooseScale);
export const defineScaleAction = command(defineScale);
export const editCriterionAction = command(editCriterion);
export const orderCriteriaAction = command(orderCriteria);
export const removeCriterionAction = command(removeCriterion);
