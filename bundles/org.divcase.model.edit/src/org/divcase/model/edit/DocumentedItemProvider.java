package org.divcase.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.divcase.model.Fields;
import org.divcase.model.Labels;
import org.divcase.model.Studies;
import org.divcase.model.study.StudyPackage;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemProviderAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives every generated item provider our icons, and the metamodel's labels and explanations. */
@NonNullByDefault({})
public class DocumentedItemProvider extends ItemProviderAdapter {
  public DocumentedItemProvider(AdapterFactory factory) {
    super(factory);
  }

  @Override
  public Object getImage(Object object) {
    String name = ((EObject) object).eClass().getName();
    return URI.createPlatformPluginURI("org.divcase.model.edit/icons/" + name + ".png", true);
  }

  @Override
  protected ItemPropertyDescriptor createItemPropertyDescriptor(
      AdapterFactory factory,
      ResourceLocator locator,
      String displayName,
      String description,
      EStructuralFeature feature,
      boolean settable,
      boolean multiLine,
      boolean sortChoices,
      Object image,
      String category,
      String[] filterFlags) {
    return new ItemPropertyDescriptor(
        factory,
        locator,
        Labels.of(feature),
        Labels.explanation(feature),
        feature,
        settable,
        multiLine,
        sortChoices,
        image,
        category,
        filterFlags) {
      /** Reads what is typed as our own fields do, and refuses it in the same words. */
      @Override
      public ValueHandler getValueHandler(Object object) {
        return feature instanceof EAttribute attribute
                && (Fields.isNumber(attribute)
                    || attribute.getEType() == StudyPackage.Literals.FREQUENCY)
            ? new TypedValue(attribute)
            : super.getValueHandler(object);
      }

      @Override
      public Collection<?> getChoiceOfValues(Object object) {
        if (!(feature instanceof EReference reference)) {
          return super.getChoiceOfValues(object);
        }
        List<Object> choices = new ArrayList<>(Studies.choices((EObject) object, reference));
        if (!reference.isMany()) {
          choices.add(0, null);
        }
        return choices;
      }
    };
  }

  private record TypedValue(EAttribute attribute) implements IItemPropertyDescriptor.ValueHandler {
    @Override
    public Object toValue(String text) {
      return Fields.parse(attribute, text);
    }

    @Override
    public String toString(Object value) {
      return Fields.format(value);
    }

    @Override
    public String isValid(String text) {
      try {
        toValue(text);
        return null;
      } catch (IllegalArgumentException e) {
        return Labels.sentence(String.valueOf(e.getMessage())) + ".";
      }
    }
  }
}
